# The targets are built everywhere, so that the tests can replay the corpus and the linter sees them.
add_library(restow_fuzz_targets STATIC)
restow_sources(restow_fuzz_targets .)
# Joined with the targets, it would clash with the program's own copy.
set_source_files_properties(fuzzer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(restow_fuzz_targets PUBLIC restow_support)

option(RESTOW_FUZZER "Link the libFuzzer program; needs Clang" OFF)
if(RESTOW_FUZZER)
  add_executable(restow_fuzzer fuzzer.cpp)
  target_link_libraries(restow_fuzzer PRIVATE restow_fuzz_targets -fsanitize=fuzzer)
endif()
