#include "cli/terminal.hpp"

#include <fmt/core.h>

#include <cstdio>

#include "io/descriptor.hpp"
#include "restow/error.hpp"

namespace restow::cli {
namespace {

const std::chrono::steady_clock::time_point program_start = std::chrono::steady_clock::now();

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw OutputError("cannot write standard output: " + system_reason());
  }
}

void tell(std::string_view text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void warn(const std::string& warning) {
  tell("restow: warning: " + warning + "\n");
}

bool someone_watches() {
  return ::isatty(STDERR_FILENO) != 0;
}

Seconds time_taken() {
  return std::chrono::steady_clock::now() - program_start;
}

std::string duration_text(Seconds time) {
  const double seconds = time.count();
  return seconds < 0.1 ? fmt::format("{:.1f} ms", seconds * 1000)
                       : fmt::format("{:.2f} s", seconds);
}

}  // namespace restow::cli
