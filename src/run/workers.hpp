#pragma once

#include <functional>
#include <memory>

namespace restow {

/// A team of TBB workers in an arena of its own, so that searches in one process stay apart.
class Workers {
 public:
  /// 0 threads: one for each core.
  explicit Workers(int threads);
  ~Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  [[nodiscard]] int size() const;

  /// Calls `task` with each number below `count`, in parallel, and waits for all of them.
  void for_each(int count, const std::function<void(int)>& task);

 private:
  struct Arena;
  std::unique_ptr<Arena> arena_;
};

}  // namespace restow
