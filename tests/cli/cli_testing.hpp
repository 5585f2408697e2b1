#pragma once

#include <nlohmann/json.hpp>

#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {

/// A sandbox that holds coaster.json, and large.json (like-16A).
struct Shell : Sandbox {
  Shell() {
    std::filesystem::copy(source_path("docs/examples/coaster.json"), path("coaster.json"));
    std::filesystem::copy(source_path("data/large/like-16A.json"), path("large.json"));
  }

  /// What the command prints. It must succeed.
  std::string output_of(const std::string& command) const {
    const Outcome outcome = run(command);
    CHECK_MESSAGE(outcome.status == 0, command, ": ", outcome.out, outcome.err);
    return outcome.out;
  }

  nlohmann::json json_of(const std::string& command) const {
    return nlohmann::json::parse(output_of(command + " --json"));
  }

  /// The command's error message. It must end with `status`, and print no result.
  std::string error_of(const std::string& command, int status = 2) const {
    const Outcome outcome = run(command);
    CHECK_MESSAGE(outcome.status == status, command, ": ", outcome.err);
    CHECK(outcome.out.empty());
    return outcome.err;
  }

  /// Starts the command, sends it `signal` once it is ready to catch that, and waits for it.
  Outcome interrupt(const std::string& command, const std::string& signal) const {
    return run("set -m; " + command +
               " & until (($(ls /proc/$!/task | wc -l) > 1)); do kill -0 $! || exit; done; sleep "
               "0.3; kill -" +
               signal + " $!; wait $!");
  }
};

}  // namespace restow::test
