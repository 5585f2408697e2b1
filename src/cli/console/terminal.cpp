#include "cli/console/terminal.hpp"

#include <cstdio>

#include "io/files/descriptor.hpp"
#include "restow/error.hpp"

namespace restow::cli {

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

}  // namespace restow::cli
