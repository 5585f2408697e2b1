cmake_minimum_required(VERSION 3.25)
project(vessel_rule LANGUAGES CXX)

if(NOT TARGET restow::restow)
  find_package(restow REQUIRED)
endif()
find_package(benchmark REQUIRED)

add_executable(vessel_rule main.cpp)
target_link_libraries(vessel_rule PRIVATE restow::restow benchmark::benchmark)
