# What the tests and the benchmarks share.
add_library(restow_support STATIC)
restow_sources(restow_support .)
target_include_directories(restow_support PUBLIC ..)
target_link_libraries(restow_support PUBLIC restow_internals)
target_compile_definitions(restow_support PRIVATE
  RESTOW_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  RESTOW_PROGRAM_DIR="$<TARGET_FILE_DIR:restow_cli>")
