#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "shared/run/supervisor.hpp"

namespace restow {

/// The threads of one search. They end with it, so a host program may fork afterwards, which it
/// could not safely do with the process-wide pool of TBB or OpenMP.
class Workers {
 public:
  /// As many as the supervisor's control asks for, the caller included, but no more than there are
  /// cores: further ones would only take turns, each with its own memory.
  explicit Workers(Supervisor& supervisor);
  ~Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  [[nodiscard]] int size() const { return size_; }

  /// Calls `task` with each number below `count`, in parallel, and waits for all of them. If one
  /// throws, the supervisor halts the others, and the exception is passed on.
  void for_each(int count, const std::function<void(int)>& task);

 private:
  void serve();
  /// Makes calls until none is left to begin.
  void work(std::unique_lock<std::mutex>& lock);

  Supervisor& supervisor_;
  int size_;
  std::vector<std::thread> helpers_;  // started when first needed

  std::mutex mutex_;  // guards what follows
  std::condition_variable posted_;
  std::condition_variable all_done_;
  const std::function<void(int)>* task_ = nullptr;
  int count_ = 0;
  int begun_ = 0;
  int running_ = 0;
  bool dismissed_ = false;
  std::exception_ptr failure_;  // the first
};

}  // namespace restow
