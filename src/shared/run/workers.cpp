#include "shared/run/workers.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

#include "shared/run/batch.hpp"

namespace restow {

struct Workers::Arena {
  tbb::task_arena arena;
};

Workers::Workers(Supervisor& supervisor)
    : supervisor_(supervisor), arena_(std::make_unique<Arena>()) {
  // A host program's own cap stands. Asking for more would only make TBB print a warning.
  const auto allowed = static_cast<int>(
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
  const int most = std::min(tbb::info::default_concurrency(), allowed);
  const int wanted = supervisor.control().threads;
  arena_->arena.initialize(wanted > 0 ? std::min(wanted, most) : most);
}

Workers::~Workers() = default;

int Workers::size() const {
  return arena_->arena.max_concurrency();
}

void Workers::for_each(int count, const std::function<void(int)>& task) {
  Batch batch(task, supervisor_);
  arena_->arena.execute([&] {
    tbb::parallel_for(0, count, [&](int index) { batch.run(index); }, tbb::simple_partitioner());
  });
  batch.end();
}

}  // namespace restow
