# Finds COIN-OR's Clp and Cbc, and defines the target CoinOr::CoinOr.
#
# A program takes the static archives where they exist, because loading the shared libraries costs
# every command more time than HR1 does. They cannot go into a shared library, which takes the others.

option(RESTOW_STATIC_COIN "Link COIN-OR's static archives into programs" ON)
find_path(CoinOr_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or)
set(coin_required CoinOr_INCLUDE_DIR)
set(coin_libraries)
set(coin_static "$<AND:$<BOOL:${RESTOW_STATIC_COIN}>,$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>>")
foreach(name CbcSolver Cbc Cgl OsiClp Clp Osi CoinUtils)
  find_library(CoinOr_${name}_SHARED NAMES ${name})
  find_library(CoinOr_${name}_STATIC NAMES lib${name}.a ${name})
  list(APPEND coin_required CoinOr_${name}_SHARED)
  list(APPEND coin_libraries "$<IF:${coin_static},${CoinOr_${name}_STATIC},${CoinOr_${name}_SHARED}>")
endforeach()
if(RESTOW_STATIC_COIN)
  foreach(name lapack blas bz2 z)
    find_library(CoinOr_${name} ${name})
    list(APPEND coin_required CoinOr_${name})
    list(APPEND coin_libraries "$<${coin_static}:${CoinOr_${name}}>")
  endforeach()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CoinOr REQUIRED_VARS ${coin_required})
if(CoinOr_FOUND AND NOT TARGET CoinOr::CoinOr)
  add_library(CoinOr::CoinOr INTERFACE IMPORTED)
  target_include_directories(CoinOr::CoinOr INTERFACE ${CoinOr_INCLUDE_DIR})
  target_link_libraries(CoinOr::CoinOr INTERFACE ${coin_libraries})
endif()
