# Joins the report's page, style and scripts into the header report_page.hpp, in the current binary
# folder. Changing one of them makes the next build do it again.
function(restow_embed_report folder)
  set(script "")
  # Each script uses only those before it.
  foreach(name page.html page.css dom.js voyage.js colours.js replay.js viewport.js view.js moment.js
               overview.js player.js)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${name})
    file(READ ${folder}/${name} ${name})
    if(name MATCHES "\\.js$")
      string(APPEND script "${${name}}")
    endif()
  endforeach()
  string(REPLACE "/*STYLE*/" "${page.css}" page "${page.html}")
  string(REPLACE "/*SCRIPT*/" "${script}" page "${page}")
  file(CONFIGURE OUTPUT generated/report_page.hpp @ONLY CONTENT [[
#pragma once
#include <string_view>
inline constexpr std::string_view report_page = R"page(@page@)page";
]])
endfunction()
