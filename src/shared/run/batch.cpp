#include "shared/run/batch.hpp"

#include <mutex>

namespace restow {
namespace {

/// Held for instants only. A batch's own mutex would seem to be locked before it was made.
std::mutex batch_mutex;

}  // namespace

Batch::Batch(const std::function<void(int)>& task, Supervisor& supervisor)
    : task_(task), supervisor_(supervisor) {
  const std::scoped_lock publish(batch_mutex);
}

void Batch::run(int index) {
  std::unique_lock lock(batch_mutex);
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
  const std::scoped_lock lock(batch_mutex);
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace restow
