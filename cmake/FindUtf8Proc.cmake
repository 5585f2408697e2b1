# Finds utf8proc, which ships no CMake package, and defines the target Utf8Proc::Utf8Proc.

include(${CMAKE_CURRENT_LIST_DIR}/plain_library.cmake)
restow_plain_library(Utf8Proc utf8proc.h utf8proc)
