# Finds COIN-OR's Clp and Cbc, and defines the target CoinOr::CoinOr.
#
# The static archives are taken where they exist, because loading the shared libraries costs every
# command more time than HR1 does. They cannot go into a shared library: for that, set
# RESTOW_STATIC_COIN=OFF.

option(RESTOW_STATIC_COIN "Link COIN-OR's static archives" ON)
find_path(CoinOr_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or)
set(coin_required CoinOr_INCLUDE_DIR)
set(coin_libraries)
foreach(name CbcSolver Cbc Cgl OsiClp Clp Osi CoinUtils)
  set(variable CoinOr_${name}_SHARED)
  set(names ${name})
  if(RESTOW_STATIC_COIN)
    set(variable CoinOr_${name}_STATIC)
    set(names lib${name}.a ${name})
  endif()
  find_library(${variable} NAMES ${names})
  list(APPEND coin_required ${variable})
  list(APPEND coin_libraries ${${variable}})
endforeach()
if(RESTOW_STATIC_COIN)
  foreach(name lapack blas bz2 z)
    find_library(CoinOr_${name} ${name})
    list(APPEND coin_required CoinOr_${name})
    list(APPEND coin_libraries ${CoinOr_${name}})
  endforeach()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CoinOr REQUIRED_VARS ${coin_required})
if(CoinOr_FOUND AND NOT TARGET CoinOr::CoinOr)
  add_library(CoinOr::CoinOr INTERFACE IMPORTED)
  target_include_directories(CoinOr::CoinOr INTERFACE ${CoinOr_INCLUDE_DIR})
  target_link_libraries(CoinOr::CoinOr INTERFACE ${coin_libraries})
endif()
