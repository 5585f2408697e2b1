#pragma once

#include <exception>
#include <functional>

#include "shared/run/supervisor.hpp"

namespace restow {

/// Calls of one task that are handed to other threads, and the first exception among them.
///
/// A mutex also shows ThreadSanitizer, which cannot see into TBB, that each call comes after
/// the batch is made and before it ends.
class Batch {
 public:
  Batch(const std::function<void(int)>& task, Supervisor& supervisor);

  /// Makes one call. If that throws, the supervisor halts the others.
  void run(int index);
  /// Passes on the first exception. All calls must have returned.
  void end();

 private:
  const std::function<void(int)>& task_;
  Supervisor& supervisor_;
  std::exception_ptr failure_;
};

}  // namespace restow
