#pragma once

#include <functional>
#include <memory>

#include "shared/run/supervisor.hpp"

namespace restow {

/// A team of TBB workers in an arena of its own, so that searches in one process stay apart.
class Workers {
 public:
  /// As many as the supervisor's control asks for, but no more than there are cores: further ones
  /// would only take turns, each with its own memory.
  explicit Workers(Supervisor& supervisor);
  ~Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  [[nodiscard]] int size() const;

  /// Calls `task` with each number below `count`, in parallel, and waits for all of them. If one
  /// throws, the supervisor halts the others, and the exception is passed on.
  void for_each(int count, const std::function<void(int)>& task);

 private:
  struct Arena;
  Supervisor& supervisor_;
  std::unique_ptr<Arena> arena_;
};

}  // namespace restow
