#pragma once

#include <stop_token>

namespace restow::cli {

/// From now on, SIGINT, SIGTERM and SIGHUP ask for a stop through the token instead of ending the
/// program. A further one, over a second later, still ends it. Call this once.
[[nodiscard]] std::stop_token catch_interrupts();

/// While one of these exists, those signals end the program at once, with their usual status. It is
/// for reading files, which may take any time and leaves nothing to save.
class NothingToSave {
 public:
  NothingToSave();
  ~NothingToSave();
  NothingToSave(const NothingToSave&) = delete;
  NothingToSave& operator=(const NothingToSave&) = delete;
};

/// 128 plus the number of the signal, if one was caught; otherwise `status`.
[[nodiscard]] int status_after_interrupts(int status);

}  // namespace restow::cli
