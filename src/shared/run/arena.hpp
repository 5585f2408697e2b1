#pragma once

#include <memory>

namespace restow {

/// TBB's threads, on loan to one search. When the last loan ends so do they, since a process that
/// has them cannot safely fork.
class Arena {
 public:
  /// The most threads that TBB will run at once: the cores that this process may use, or a lower
  /// cap that the host program has set. It is 1 in a process that was forked during a loan, which
  /// has TBB's books without its threads.
  [[nodiscard]] static int most_threads();

  /// `threads` counts the caller, who must also be the one to destroy it. Throws std::runtime_error
  /// if the system will not start that many.
  explicit Arena(int threads);
  ~Arena();
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

  /// Calls `task(context, index)` for each index below `count`, and waits. It must not throw.
  void for_each(int count, void (*task)(void* context, int index), void* context);

 private:
  struct Loan;
  std::unique_ptr<Loan> loan_;
};

}  // namespace restow
