find_package(Boost 1.74 CONFIG REQUIRED)
find_package(CoinOr REQUIRED)
find_package(EXPAT REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Minizip REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB 2021.6 REQUIRED)
find_package(Threads REQUIRED)
find_package(Utf8Proc REQUIRED)
find_package(ZLIB REQUIRED)

# HDF5 is loaded at run time, by the name that the linker would have recorded. CMake's own module
# for it needs a C compiler.
find_path(HDF5_INCLUDE_DIR hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
find_library(HDF5_LIBRARY NAMES hdf5_serial hdf5 REQUIRED)
file(REAL_PATH ${HDF5_LIBRARY} hdf5_path)
string(REGEX MATCH "libhdf5[a-z_]*\\.so(\\.[0-9]+)?" hdf5_soname ${hdf5_path})
set(RESTOW_HDF5_PATH ${hdf5_path} PARENT_SCOPE)

add_library(restow STATIC)
add_library(restow::restow ALIAS restow)
restow_sources(restow
  shared/io+shared/text+shared/model+shared/run+shared/report
  paper/model+paper/construct+paper/optimize paper/bound
  vessel/model+vessel/bound+vessel/construct vessel/optimize)
restow_sources(restow COLD
  paper/io+paper/generate+paper/milp+paper/solve+paper/report
  vessel/io+vessel/generate+vessel/solve+vessel/report+any)
set_source_files_properties(shared/run/arena.cpp PROPERTIES
  COMPILE_OPTIONS -fno-sanitize=thread SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(restow PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(restow PRIVATE -fno-semantic-interposition)
target_include_directories(restow
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  PRIVATE . ${CMAKE_CURRENT_BINARY_DIR}/generated)
include(${PROJECT_SOURCE_DIR}/cmake/report_page.cmake)
restow_embed_report(paper)
restow_embed_report(vessel)
target_include_directories(restow SYSTEM PRIVATE ${HDF5_INCLUDE_DIR})
target_compile_definitions(restow PRIVATE
  ZLIB_CONST
  RESTOW_VERSION="${PROJECT_VERSION}"
  RESTOW_HDF5_SONAME="${hdf5_soname}"
  RESTOW_HDF5_PATH="${hdf5_path}")
target_link_libraries(restow PRIVATE
  $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
  CoinOr::CoinOr EXPAT::EXPAT fmt::fmt Minizip::Minizip TBB::tbb Threads::Threads
  Utf8Proc::Utf8Proc ZLIB::ZLIB ${CMAKE_DL_LIBS})

# The library with its private headers, for the program, the tests and the benchmarks.
add_library(restow_internals INTERFACE)
target_include_directories(restow_internals INTERFACE .)
target_link_libraries(restow_internals INTERFACE restow fmt::fmt)

if(RESTOW_PROGRAM)
  set(Boost_USE_STATIC_LIBS ON)  # one library fewer to load
  find_package(Boost CONFIG REQUIRED COMPONENTS program_options)
  add_executable(restow_cli)
  restow_sources(restow_cli COLD cli)
  set_target_properties(restow_cli PROPERTIES OUTPUT_NAME restow)
  target_link_libraries(restow_cli PRIVATE restow_internals Boost::program_options nlohmann_json::nlohmann_json)
  add_custom_command(TARGET restow_cli POST_BUILD
    COMMAND restow_cli --man-page > restow.1
    COMMAND restow_cli --bash-completion > restow.bash
    BYPRODUCTS restow.1 restow.bash)
endif()
