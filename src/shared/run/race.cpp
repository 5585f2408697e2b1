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

/// A score, and the run that reached it. The incumbent is run -1.
using Standing = std::pair<Score, int>;

/// The best standing so far. It seldom changes, so threads keep copies and take no lock for a run.
class Leader {
 public:
  struct Copy {
    Standing standing{};
    int changes = -1;
  };

  explicit Leader(const Score& score) : standing_(score, -1) {}

  Standing refresh(Copy& copy) {
    if (copy.changes == changes_) return copy.standing;
    const std::scoped_lock lock(mutex_);
    copy = {standing_, changes_};
    return standing_;
  }
  /// Whether `rival` takes the lead.
  bool challenge(const Standing& rival) {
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
  if (incumbent) supervisor.report_plan(incumbent->score, incumbent->found_by);
  Leader leader(incumbent ? incumbent->score : Score::worst());
  SharedCounter next_run;

  Workers workers(supervisor);
  workers.for_each(workers.size(), [&](int /*worker*/) {
    const Runner own = runner;  // NOLINT(performance-unnecessary-copy-initialization): has state
    Leader::Copy known;
    for (std::int64_t claimed = next_run.value++; claimed < runs; claimed = next_run.value++) {
      const auto run = static_cast<int>(claimed);
      const auto [to_beat, leading_run] = leader.refresh(known);
      const Score cutoff = run < leading_run ? to_beat.next() : to_beat;
      if (cutoff == Score{} || supervisor.should_stop()) return;
      const Score score = own(run, cutoff);
      if (score < cutoff && leader.challenge({score, run}))
        supervisor.report_plan(score, fmt::format("run {}", run + 1));
      if (score != Score::worst()) supervisor.add_work(1);
    }
  });

  Leader::Copy last;
  const int winner = leader.refresh(last).second;
  return {winner < 0 ? std::nullopt : std::optional(winner),
          static_cast<int>(supervisor.work_done()), supervisor.stop_reason()};
}

}  // namespace restow::detail
