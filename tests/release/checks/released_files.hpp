#pragma once

#include <sstream>

#include "cli/cli_testing.hpp"

namespace restow::test {

/// Holds the files that a release wrote.
struct ReleasedFiles : Shell {
  explicit ReleasedFiles(const std::string& commit) {
    output_of("cp -r \"$SOURCE\"/tests/release/" + commit + "/* .");
  }

  void check_options() const {
    std::istringstream lines(read("options.txt"));
    int options = 0;
    for (std::string line; std::getline(lines, line); ++options)
      CHECK(output_of("restow " + line + " --help") == Has("Usage"));
    CHECK(options > 100);
  }

  void check_keys(const std::string& command, const std::string& typed_example) const {
    const auto printed = nlohmann::json::parse(run(command + " --json").out).flatten();
    const auto promised = nlohmann::json::parse(typed_example).flatten();
    for (const auto& [key, example] : promised.items()) {
      CHECK_MESSAGE(printed.at(key).type() == example.type(), command, ": ", key);
    }
  }
};

}  // namespace restow::test
