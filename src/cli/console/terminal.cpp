#include "cli/console/terminal.hpp"

#include <cstdio>

#include <fcntl.h>

#include "cli/process/interrupt.hpp"
#include "restow/error.hpp"
#include "shared/io/files/descriptor.hpp"

namespace restow::cli {

void fill_closed_streams(bool results_have_a_file) {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) >= 0) continue;
    ::open("/dev/null", stream == STDOUT_FILENO && !results_have_a_file ? O_RDONLY : O_WRONLY);
  }
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0)
    return;
  const std::string reason = system_reason();
  // The signal that stops a search may have taken the terminal, or the rest of a pipeline, with it.
  if (status_after_interrupts(0) == 0) throw OutputError("cannot write standard output: " + reason);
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
