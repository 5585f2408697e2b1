find_package(benchmark REQUIRED)

add_executable(restow_bench)
restow_sources(restow_bench .)
target_link_libraries(restow_bench PRIVATE restow_support benchmark::benchmark)
add_dependencies(restow_bench restow_cli)
