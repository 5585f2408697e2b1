#include "restow/detail/race.hpp"

#include <fmt/core.h>

#include <atomic>

#include <algorithm>
#include <mutex>
#include "restow/error.hpp"
#include "shared/run/supervisor.hpp"
#include "shared/run/workers.hpp"

namespace restow::detail {
namespace {

constexpr std::int64_t above_any_cost = std::int64_t{1} << 62;

/// The lowest cost so far and who reached it. The incumbent is run -1.
class Leader {
 public:
  explicit Leader(std::int64_t cost) : standing_(cost, -1) {}

  [[nodiscard]] int run() {
    const std::scoped_lock lock(mutex_);
    return standing_.second;
  }
  /// The lowest cost with which `rival` fails to take the lead.
  [[nodiscard]] std::int64_t cutoff(int rival) {
    const std::scoped_lock lock(mutex_);
    return standing_.first + (rival < standing_.second ? 1 : 0);
  }
  /// Whether `rival` takes the lead.
  bool challenge(int rival, std::int64_t cost) {
    const std::scoped_lock lock(mutex_);
    standing_ = std::min(standing_, {cost, rival});
    return standing_.second == rival;
  }

 private:
  std::mutex mutex_;
  std::pair<std::int64_t, int> standing_;
};

}  // namespace

RaceResult race(int runs, std::optional<Incumbent> incumbent, const Runner& runner,
                const Control& control) {
  if (runs < 0) throw InputError(fmt::format("{} runs were asked for; give 0 or more", runs));
  Supervisor supervisor(control);
  if (incumbent) supervisor.report_plan(incumbent->cost, incumbent->found_by);
  Leader leader(incumbent ? incumbent->cost : above_any_cost);
  std::atomic<std::int64_t> next_run = 0;
  std::atomic<int> finished = 0;

  Workers workers(supervisor);
  workers.for_each(workers.size(), [&](int /*worker*/) {
    const Runner own = runner;  // NOLINT(performance-unnecessary-copy-initialization): has state
    for (std::int64_t claimed = next_run++; claimed < runs; claimed = next_run++) {
      const auto run = static_cast<int>(claimed);
      const std::int64_t cutoff = leader.cutoff(run);
      if (cutoff == 0 || supervisor.should_stop()) return;
      const std::int64_t cost = own(run, cutoff);
      if (cost < cutoff && leader.challenge(run, cost))
        supervisor.report_plan(cost, fmt::format("run {}", run + 1));
      ++finished;
      supervisor.add_work(1);
    }
  });

  const int winner = leader.run();
  return {winner < 0 ? std::nullopt : std::optional(winner), finished, supervisor.stop_reason()};
}

}  // namespace restow::detail
