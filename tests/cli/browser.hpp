#pragma once

#include <fmt/core.h>
#include <unistd.h>

#include "cli/cli_testing.hpp"
#include "shared/io/files/input_file.hpp"

namespace restow::test {

struct Browser : Shell {
  /// What the drive.js of that kind of ship sees in the report of `instance` and plan.json.
  nlohmann::json visit(const std::string& instance, const std::string& kind = "paper") const {
    output_of("restow report " + instance + " plan.json -o page.html");
    write("driven.html", read("page.html") + "<script type=module>" +
                             read_bytes(source_path("tests/" + kind + "/report/drive.js")) +
                             "</script>");
    const std::string title =
        output_of(fmt::format("chromium --headless --disable-gpu --disable-quic --no-first-run "
                              "--disable-background-networking "
                              "--disable-component-update --disable-sync {} "
                              "--user-data-dir=profile --window-size=1400,900 "
                              "--virtual-time-budget=5000 --dump-dom driven.html | grep -o "
                              "'<title>seen:[^<]*' | cut -d: -f2- | "
                              R"sh(sed 's/%/\\x/g' | {{ read -r text; printf '%b' "$text"; }})sh",
                              ::geteuid() == 0 ? "--no-sandbox" : ""));
    return nlohmann::json::parse(title);
  }
};

}  // namespace restow::test
