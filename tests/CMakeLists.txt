find_package(doctest REQUIRED)
find_package(Minizip REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(TBB REQUIRED)
find_library(MATIO_LIBRARY matio REQUIRED)  # writes .mat files for restow to read

add_subdirectory(fuzz)

add_executable(restow_tests)
restow_sources(restow_tests COLD .+shared+any+release/checks paper vessel cli)
# It must be the first to include doctest.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)
target_link_libraries(restow_tests PRIVATE
  restow_fuzz_targets doctest::doctest Minizip::Minizip nlohmann_json::nlohmann_json rapidcheck TBB::tbb
  ${MATIO_LIBRARY})
# GCC 12 raises this falsely on options built with nested designated initializers.
target_compile_options(restow_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

foreach(name IN ITEMS program vessel_program)
  add_executable(restow_released_${name})
  restow_sources(restow_released_${name} COLD release/${name})
  target_link_libraries(restow_released_${name} PRIVATE restow::restow)
  target_compile_options(restow_released_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_dependencies(restow_tests restow_released_${name})
endforeach()

add_library(restow_early_thread MODULE)
restow_sources(restow_early_thread early_thread)
target_compile_definitions(restow_tests PRIVATE RESTOW_EARLY_THREAD="$<TARGET_FILE:restow_early_thread>")
add_dependencies(restow_tests restow_cli restow_early_thread)

# Each public header compiles by itself, with only the library's public include path.
file(GLOB public_headers CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/include/restow/*.hpp ${PROJECT_SOURCE_DIR}/include/restow/rules/*.hpp
  ${PROJECT_SOURCE_DIR}/include/restow/vessel/*.hpp)
add_test(NAME "each public header compiles by itself"
  COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -I${PROJECT_SOURCE_DIR}/include -x c++ ${public_headers})

include(${doctest_DIR}/doctest.cmake)
doctest_discover_tests(restow_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 600)
