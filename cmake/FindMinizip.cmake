# Finds minizip, which ships no CMake package, and defines the target Minizip::Minizip.

include(${CMAKE_CURRENT_LIST_DIR}/plain_library.cmake)
restow_plain_library(Minizip minizip/unzip.h minizip)
