#include "restow/detail/race.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <mutex>

#include "restow/error.hpp"
#include "shared/run/supervisor.hpp"
#include "shared/run/workers.hpp"

namespace restow::detail {
namespace {

constexpr std::int64_t above_any_cost = std::int64_t{1} << 62;

/// A cost, and the run that reached it. The incumbent is run -1.
using Standing = std::pair<std::int64_t, int>;

/// The best standing so far. It seldom changes, so threads keep copies and take no lock for a run.
class Leader {
 public:
  struct Copy {
    Standing standing{};
    int changes = -1;
  };

  explicit Leader(std::int64_t cost) : standing_(cost, -1) {}

  Standing refresh(Copy& copy) {
    if (copy.changes == changes_) return copy.standing;
    const std::scoped_lock lock(mutex_);
    copy = {standing_, changes_};
    return standing_;
  }
  /// Whether `rival` takes the lead.
  bool challenge(Standing rival) {
    const std::scoped_lock lock(mutex_);
    if (standing_ < rival) return false;
    standing_ = rival;
    ++changes_;
    return true;
  }

 private:
  std::mutex mutex_;
  Standing standing_;
  std::atomic<int> changes_ = 0;
};

}  // namespace

RaceResult race(int runs, std::optional<Incumbent> incumbent, const Runner& runner,
                const Control& control) {
  if (runs < 0) throw InputError(fmt::format("{} runs were asked for; give 0 or more", runs));
  Supervisor supervisor(control);
  if (incumbent) supervisor.report_plan(incumbent->cost, incumbent->found_by);
  Leader leader(incumbent ? incumbent->cost : above_any_cost);
  SharedCounter next_run;

  Workers workers(supervisor);
  workers.for_each(workers.size(), [&](int /*worker*/) {
    const Runner own = runner;  // NOLINT(performance-unnecessary-copy-initialization): has state
    Leader::Copy known;
    for (std::int64_t claimed = next_run.value++; claimed < runs; claimed = next_run.value++) {
      const auto run = static_cast<int>(claimed);
      const auto [to_beat, leading_run] = leader.refresh(known);
      const std::int64_t cutoff = to_beat + (run < leading_run ? 1 : 0);
      if (cutoff == 0 || supervisor.should_stop()) return;
      const std::int64_t cost = own(run, cutoff);
      if (cost < cutoff && leader.challenge({cost, run}))
        supervisor.report_plan(cost, fmt::format("run {}", run + 1));
      supervisor.add_work(1);
    }
  });

  Leader::Copy last;
  const int winner = leader.refresh(last).second;
  return {winner < 0 ? std::nullopt : std::optional(winner),
          static_cast<int>(supervisor.work_done()), supervisor.stop_reason()};
}

}  // namespace restow::detail
