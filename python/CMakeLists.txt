# Leaves the package in python/restow of the build folder: the module, and links to its sources.

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/restow)
Python_add_library(restow_python MODULE WITH_SOABI)
restow_sources(restow_python COLD bindings)
set_target_properties(restow_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
target_link_libraries(restow_python PRIVATE restow::restow pybind11::headers)
# It exports nothing but its entry point, and so cannot clash with other modules' libraries.
target_link_options(restow_python PRIVATE LINKER:--exclude-libs,ALL)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/restow restow/*.py* restow/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(name IN LISTS sources)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/restow/${name} ${package}/${name} SYMBOLIC)
endforeach()

if(RESTOW_TESTS)
  add_test(NAME "the Python package" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider tests/python)
  set_tests_properties("the Python package" PROPERTIES TIMEOUT 600 ENVIRONMENT_MODIFICATION
    "PYTHONPATH=set:${CMAKE_CURRENT_BINARY_DIR};PATH=path_list_prepend:${PROJECT_BINARY_DIR}")
endif()
