// The only file that uses TBB. It is compiled without ThreadSanitizer, which cannot see how TBB
// hands tasks over and would take each for a race.

#include "shared/run/arena.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <pthread.h>

#include <algorithm>
#include <mutex>
#include <stdexcept>
#include <system_error>
#include <thread>
#include <vector>

namespace restow {
namespace {

/// Held while TBB starts or ends, and across a fork, so that a child never finds it half done.
std::mutex scheduler_mutex;
int loans = 0;
bool forked_during_loan = false;

[[nodiscard]] std::unique_lock<std::mutex> lock_scheduler() {
  [[maybe_unused]] static const int watching_forks =
      ::pthread_atfork([] { scheduler_mutex.lock(); }, [] { scheduler_mutex.unlock(); },
                       [] {
                         forked_during_loan = loans > 0;
                         scheduler_mutex.unlock();
                       });
  return std::unique_lock(scheduler_mutex);
}

/// TBB's threads start each other, and end the process if one cannot. A trial finds that out first.
void require_room_for(int threads) {
  std::vector<std::jthread> trial;
  std::mutex gate;
  std::unique_lock closed(gate);
  bool started = true;
  try {
    while (std::ssize(trial) < threads)
      trial.emplace_back([&gate] { const std::scoped_lock pass(gate); });
  } catch (const std::system_error&) {
    started = false;
  }
  closed.unlock();
  trial.clear();
  if (!started)
    throw std::runtime_error(
        "cannot start a thread; allow more memory or processes, or give fewer --threads");
}

}  // namespace

struct Arena::Loan {
  /// The calling thread has work of its own in TBB, and ending the threads would wait for that.
  bool host_uses_tbb =
      tbb::this_task_arena::current_thread_index() != tbb::task_arena::not_initialized;
  tbb::task_scheduler_handle scheduler{tbb::attach{}};
  tbb::task_arena arena;
};

int Arena::most_threads() {
  const auto lock = lock_scheduler();
  if (forked_during_loan) return 1;
  const std::size_t cap =
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  return static_cast<int>(std::min<std::size_t>(tbb::info::default_concurrency(), cap));
}

Arena::Arena(int threads) {
  const auto lock = lock_scheduler();
  if (loans == 0) require_room_for(threads - 1);
  loan_ = std::make_unique<Loan>();
  loan_->arena.initialize(threads);
  ++loans;
}

Arena::~Arena() {
  const auto lock = lock_scheduler();
  loan_->arena.terminate();
  // While another loan lasts, this only lets go of the calling thread's share.
  if (!loan_->host_uses_tbb) tbb::finalize(loan_->scheduler, std::nothrow);
  loan_.reset();
  --loans;
}

void Arena::for_each(int count, void (*task)(void* context, int index), void* context) {
  loan_->arena.execute([&] {
    // Isolated, so that a host's cancelled task group does not skip calls.
    tbb::task_group_context group(tbb::task_group_context::isolated);
    tbb::parallel_for(
        0, count, [&](int index) { task(context, index); }, tbb::simple_partitioner(), group);
  });
}

}  // namespace restow
