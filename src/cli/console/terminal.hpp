#pragma once

#include <string>
#include <string_view>

namespace restow::cli {

/// Writes a result to standard output. Throws OutputError if it cannot.
void print(std::string_view text);

/// Writes to standard error, where a failure can be reported to nobody.
void tell(std::string_view text);
void warn(const std::string& warning);

/// Whether standard error is a terminal, and so someone is there to see progress.
[[nodiscard]] bool someone_watches();

}  // namespace restow::cli
