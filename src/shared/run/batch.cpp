#include "shared/run/batch.hpp"

namespace restow {

Batch::Batch(const std::function<void(int)>& task, Supervisor& supervisor)
    : task_(task), supervisor_(supervisor) {
  const std::scoped_lock publish(mutex_);
}

void Batch::run(int index) {
  std::unique_lock lock(mutex_);
  if (failure_) return;
  lock.unlock();
  try {
    task_(index);
    lock.lock();
  } catch (...) {
    supervisor_.halt(StopReason::interrupt);
    lock.lock();
    if (!failure_) failure_ = std::current_exception();
  }
}

void Batch::end() {
  const std::scoped_lock lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace restow
