# Gives `target` the project's language level and warnings, and every .cpp file in the given
# folders and, but for ".", their subfolders. A new file there is picked up by the next build. In a
# unity build each given folder is one unit.
function(restow_sources target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    $<$<BOOL:${RESTOW_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(folder IN LISTS ARGN)
    set(search GLOB_RECURSE)
    if(folder STREQUAL ".")
      set(search GLOB)
    endif()
    file(${search} files CONFIGURE_DEPENDS ${folder}/*.cpp)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
    target_sources(${target} PRIVATE ${files})
  endforeach()
endfunction()
