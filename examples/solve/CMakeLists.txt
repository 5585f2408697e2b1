cmake_minimum_required(VERSION 3.25)
project(solve_example LANGUAGES CXX)

# With -DRESTOW_GIT_URL=..., restow is built from source; otherwise an installed one is used.
if(RESTOW_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(restow GIT_REPOSITORY ${RESTOW_GIT_URL} GIT_TAG origin/HEAD)
  FetchContent_MakeAvailable(restow)
elseif(NOT TARGET restow::restow)
  find_package(restow REQUIRED)
endif()

add_executable(solve_example main.cpp)
target_link_libraries(solve_example PRIVATE restow::restow)
