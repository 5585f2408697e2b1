# Escapes what has a meaning in a URL, in a JSON string or in a script element.
function(restow_escape_for_url variable)
  set(text "${${variable}}")
  foreach(character IN ITEMS "%" "#" "?" "<" "\"" "\\" "\n" "\r" "\t")
    string(HEX "${character}" code)
    string(REPLACE "${character}" "%${code}" text "${text}")
  endforeach()
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

# restow_embed_report(KIND) joins the shared page with the panels, style and modules of
# src/KIND/report into the header KIND_page.hpp, in the current binary folder. Changing any of these
# files makes the next build do it again.
#
# Each module goes into the page's import map as a data URL, so that the page is one file. Modules
# import one another as "shared/NAME.js" and, for those of the page's own KIND, "ship/NAME.js".
function(restow_embed_report kind)
  macro(append_files variable folder)
    foreach(name ${ARGN})
      set(path ${PROJECT_SOURCE_DIR}/src/${folder}/report/${name})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
      file(READ ${path} content)
      string(APPEND ${variable} "${content}")
    endforeach()
  endmacro()
  macro(append_modules prefix folder)
    set(home ${PROJECT_SOURCE_DIR}/src/${folder}/report)
    file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${home} ${home}/*.js)
    foreach(module IN LISTS modules)
      set(source "")
      append_files(source ${folder} ${module})
      restow_escape_for_url(source)
      string(APPEND imports ",\n\"${prefix}/${module}\": \"data:text/javascript;charset=utf-8,${source}\"")
    endforeach()
  endmacro()
  foreach(variable IN ITEMS page panels style imports)
    set(${variable} "")
  endforeach()
  append_files(page shared page.html)
  append_files(panels ${kind} panels.html)
  append_files(style shared page.css)
  append_files(style ${kind} panels.css)
  append_modules(shared shared)
  append_modules(ship ${kind})
  string(SUBSTRING "${imports}" 2 -1 imports)  # the first needs no comma
  string(REPLACE "<!--PANELS-->" "${panels}" page "${page}")
  string(REPLACE "/*STYLE*/" "${style}" page "${page}")
  string(REPLACE "/*MODULES*/" "${imports}" page "${page}")
  file(CONFIGURE OUTPUT generated/${kind}_page.hpp @ONLY CONTENT [[
#pragma once
#include <string_view>
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings"
inline constexpr std::string_view @kind@_page = R"page(@page@)page";
#pragma GCC diagnostic pop
]])
endfunction()
