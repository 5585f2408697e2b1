#pragma once

#include <stop_token>

namespace restow::cli {

/// From now on, SIGINT and SIGTERM ask for a stop through the token instead of ending the program.
/// A further one, over a second later, still ends it. Call this before any thread is started.
[[nodiscard]] std::stop_token catch_interrupts();

/// 130 or 143 if one of those signals was caught; otherwise `status`.
[[nodiscard]] int status_after_interrupts(int status);

}  // namespace restow::cli
