# restow_embed_report(KIND SCRIPT...) joins the shared page with the panels, style and scripts of
# src/KIND/report into the header KIND_page.hpp, in the current binary folder. Each script uses only
# those before it. Changing any of these files makes the next build do it again.
function(restow_embed_report kind)
  macro(append_files variable folder)
    foreach(name ${ARGN})
      set(path ${PROJECT_SOURCE_DIR}/src/${folder}/report/${name})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
      file(READ ${path} content)
      string(APPEND ${variable} "${content}")
    endforeach()
  endmacro()
  foreach(variable IN ITEMS page panels style script)
    set(${variable} "")
  endforeach()
  append_files(page shared page.html)
  append_files(panels ${kind} panels.html)
  append_files(style shared page.css)
  append_files(style ${kind} panels.css)
  append_files(script shared dom.js voyage.js colours.js)
  append_files(script ${kind} ${ARGN})
  append_files(script shared overview.js player.js)
  string(REPLACE "<!--PANELS-->" "${panels}" page "${page}")
  string(REPLACE "/*STYLE*/" "${style}" page "${page}")
  string(REPLACE "/*SCRIPT*/" "${script}" page "${page}")
  file(CONFIGURE OUTPUT generated/${kind}_page.hpp @ONLY CONTENT [[
#pragma once
#include <string_view>
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings"
inline constexpr std::string_view @kind@_page = R"page(@page@)page";
#pragma GCC diagnostic pop
]])
endfunction()
