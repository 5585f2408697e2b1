#pragma once

#include <functional>
#include <optional>

#include "shared/run/arena.hpp"
#include "shared/run/supervisor.hpp"

namespace restow {

/// The threads of one search, which are TBB's. One thread makes, uses and destroys it.
class Workers {
 public:
  /// As many as the supervisor's control asks for, the caller included, but no more than there are
  /// cores: further ones would only take turns, each with its own memory. If it names no number,
  /// a CPU quota limits them too.
  explicit Workers(Supervisor& supervisor);

  [[nodiscard]] int size() const { return size_; }

  /// Calls `task` with each number below `count`, in parallel, and waits for all of them. If one
  /// throws, the supervisor halts the others, and the exception is passed on. No call may wait for
  /// another.
  void for_each(int count, const std::function<void(int)>& task);

 private:
  Supervisor& supervisor_;
  int size_;
  std::optional<Arena> arena_;  // made when first needed
};

}  // namespace restow
