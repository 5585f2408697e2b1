#pragma once

#include <string>
#include <string_view>

namespace restow::cli {

/// Puts /dev/null in the place of any standard stream that is closed, so that no file gets its
/// number. Reading it fails as before, and so does writing a result unless `results_have_a_file`.
void fill_closed_streams(bool results_have_a_file);

/// Writes a result to standard output. Throws OutputError if it cannot.
void print(std::string_view text);

/// Writes to standard error, where a failure can be reported to nobody.
void tell(std::string_view text);
void warn(const std::string& warning);

/// Whether standard error is a terminal, and so someone is there to see progress.
[[nodiscard]] bool someone_watches();

}  // namespace restow::cli
