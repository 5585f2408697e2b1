#include "shared/run/workers.hpp"

#include <sched.h>

#include <algorithm>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace restow {
namespace {

/// Those that this process may use, which taskset or a batch system may have narrowed.
int usable_cores() {
  cpu_set_t cores;
  if (::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

}  // namespace

Workers::Workers(Supervisor& supervisor) : supervisor_(supervisor), size_(usable_cores()) {
  if (const int wanted = supervisor.control().threads; wanted > 0) size_ = std::min(size_, wanted);
}

Workers::~Workers() {
  {
    const std::scoped_lock lock(mutex_);
    dismissed_ = true;
  }
  posted_.notify_all();
  for (std::thread& helper : helpers_) helper.join();
}

void Workers::for_each(int count, const std::function<void(int)>& task) {
  try {
    while (std::ssize(helpers_) + 1 < std::min(size_, count))
      helpers_.emplace_back([this] { serve(); });
  } catch (const std::system_error&) {
    throw std::runtime_error(
        "cannot start a thread; allow more memory or processes, or give fewer --threads");
  }
  std::unique_lock lock(mutex_);
  task_ = &task;
  count_ = count;
  begun_ = 0;
  if (count > 1) posted_.notify_all();
  work(lock);
  all_done_.wait(lock, [&] { return running_ == 0; });
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Workers::serve() {
  std::unique_lock lock(mutex_);
  while (!dismissed_) {
    work(lock);
    posted_.wait(lock, [&] { return dismissed_ || begun_ < count_; });
  }
}

void Workers::work(std::unique_lock<std::mutex>& lock) {
  while (begun_ < count_) {
    const int index = begun_++;
    ++running_;
    lock.unlock();
    try {
      (*task_)(index);
      lock.lock();
    } catch (...) {
      supervisor_.halt(StopReason::interrupt);
      lock.lock();
      if (!failure_) failure_ = std::current_exception();
      begun_ = count_;
    }
    --running_;
  }
  if (running_ == 0) all_done_.notify_one();
}

}  // namespace restow
