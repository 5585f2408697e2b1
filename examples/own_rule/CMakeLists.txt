cmake_minimum_required(VERSION 3.25)
project(own_rule LANGUAGES CXX)

if(NOT TARGET restow::restow)
  find_package(restow REQUIRED)
endif()
find_package(benchmark REQUIRED)

add_executable(own_rule main.cpp)
target_link_libraries(own_rule PRIVATE restow::restow benchmark::benchmark)
