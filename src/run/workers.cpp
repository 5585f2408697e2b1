#include "run/workers.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <optional>

namespace restow {

struct Workers::Arena {
  std::optional<tbb::global_control> allowance;  // only to go past one thread a core
  tbb::task_arena arena;
};

Workers::Workers(int threads) : arena_(std::make_unique<Arena>()) {
  constexpr auto parallelism = tbb::global_control::max_allowed_parallelism;
  const int cores = tbb::info::default_concurrency();
  if (threads > cores) arena_->allowance.emplace(parallelism, threads);
  // A host program's own cap stands. Asking for more would only make TBB print a warning.
  const auto allowed = static_cast<int>(tbb::global_control::active_value(parallelism));
  arena_->arena.initialize(std::min(threads > 0 ? threads : cores, allowed));
}

Workers::~Workers() = default;

int Workers::size() const {
  return arena_->arena.max_concurrency();
}

void Workers::for_each(int count, const std::function<void(int)>& task) {
  arena_->arena.execute([&] { tbb::parallel_for(0, count, task, tbb::simple_partitioner()); });
}

}  // namespace restow
