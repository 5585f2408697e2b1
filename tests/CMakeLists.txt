find_package(doctest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)

add_executable(restow_tests)
restow_sources(restow_tests . model io generate construct bound optimize solve cli)
target_link_libraries(restow_tests PRIVATE
  restow_support doctest::doctest nlohmann_json::nlohmann_json rapidcheck ${MATIO_LIBRARY})
add_dependencies(restow_tests restow_cli)

include(${doctest_DIR}/doctest.cmake)
doctest_discover_tests(restow_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 600)
