# restow_sources(TARGET [COLD] UNIT...) gives the target the project's language level and warnings,
# and its sources. A unit is a folder, or several joined by "+", and stands for every .cpp file there
# and, but for ".", in the subfolders. A new file is picked up by the next build.
#
# Each unit is compiled as one file, unless CMAKE_UNITY_BUILD is OFF.
# COLD units hold no inner loop. To halve their build time, a Release build optimises them lightly,
# and a Debug build not at all, whatever its flags say.
function(restow_sources target)
  cmake_parse_arguments(PARSE_ARGV 1 given COLD "" "")
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    $<$<BOOL:${RESTOW_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  foreach(unit IN LISTS given_UNPARSED_ARGUMENTS)
    string(REPLACE "+" ";" folders ${unit})
    list(GET folders 0 group)
    string(MAKE_C_IDENTIFIER ${group} group)
    foreach(folder IN LISTS folders)
      set(search GLOB_RECURSE)
      if(folder STREQUAL ".")
        set(search GLOB)
      endif()
      file(${search} files CONFIGURE_DEPENDS ${folder}/*.cpp)
      set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
      target_sources(${target} PRIVATE ${files})
    endforeach()
    if(given_COLD)
      # A source with options of its own would be left out of its unit, so the unit's file gets them.
      set_source_files_properties(
        ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx
        PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>$<$<CONFIG:Debug>:-O0>)
    endif()
  endforeach()
endfunction()
