#pragma once

#include <nlohmann/json.hpp>

#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {

/// A prefix that caps a command's memory, but for the sanitizers, which reserve more address space
/// than any cap allows.
inline std::string memory_cap([[maybe_unused]] int kilobytes) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  return "";
#else
  return "ulimit -v " + std::to_string(kilobytes) + "; ";
#endif
}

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

  /// Starts the command, runs `action` once it has used `ticks` hundredths of a second of processor
  /// time, and waits for it. In `action`, $! is its process.
  Outcome disturb(const std::string& command, const std::string& action, int ticks = 50) const {
    return run("set -m; " + command +
               " & until (($(cut -d' ' -f14 /proc/$!/stat) >= " + std::to_string(ticks) +
               ")); do kill -0 $! || exit; sleep 0.02; done; " + action + "; wait $!");
  }

  Outcome interrupt(const std::string& command, const std::string& signal) const {
    return disturb(command, "kill -" + signal + " $!");
  }
};

}  // namespace restow::test
