#include "shared/run/workers.hpp"

#include <algorithm>
#include <exception>
#include <mutex>

#include "shared/run/cpu_quota.hpp"

namespace restow {
namespace {

/// Guards each batch's failure, for instants only. It also shows ThreadSanitizer that a call comes
/// after its batch is made and before it ends, which a mutex inside the batch could not.
std::mutex batch_mutex;

/// The calls of one task, and the first exception among them.
class Batch {
 public:
  Batch(const std::function<void(int)>& task, Supervisor& supervisor)
      : task_(task), supervisor_(supervisor) {
    const std::scoped_lock publish(batch_mutex);
  }

  void run(int index) {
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

  /// All calls must have returned.
  void end() {
    const std::scoped_lock lock(batch_mutex);
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const std::function<void(int)>& task_;
  Supervisor& supervisor_;
  std::exception_ptr failure_;
};

int threads_for(const Control& control) {
  if (control.threads == 1) return 1;
  const int most = Arena::most_threads();
  return std::min(most, control.threads > 0 ? control.threads : cpu_quota().value_or(most));
}

}  // namespace

Workers::Workers(Supervisor& supervisor)
    : supervisor_(supervisor), size_(threads_for(supervisor.control())) {}

void Workers::for_each(int count, const std::function<void(int)>& task) {
  if (std::min(size_, count) <= 1) {
    for (int index = 0; index < count; ++index) task(index);
    return;
  }
  if (!arena_) arena_.emplace(size_);
  Batch batch(task, supervisor_);
  arena_->for_each(
      count, [](void* context, int index) { static_cast<Batch*>(context)->run(index); }, &batch);
  batch.end();
}

}  // namespace restow
