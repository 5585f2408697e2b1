#include "restow/detail/race.hpp"

#include <fmt/core.h>

#include <atomic>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/run/supervisor.hpp"
#include "shared/run/workers.hpp"

namespace restow::detail {
namespace {

constexpr std::int64_t above_any_cost = std::int64_t{limits::containers} * limits::ports + 1;

/// A cost and who reached it, in one number whose order is the order of winning.
/// The incumbent is run -1.
class Standing {
 public:
  Standing(std::int64_t cost, int run) : key_((cost << 32) + run + 1) {}

  [[nodiscard]] std::int64_t cost() const { return key_ >> 32; }
  [[nodiscard]] int run() const { return static_cast<int>((key_ & 0xFFFFFFFF) - 1); }
  /// The lowest cost with which `rival` fails to take the lead.
  [[nodiscard]] std::int64_t cutoff(int rival) const { return cost() + (rival < run() ? 1 : 0); }
  auto operator<=>(const Standing&) const = default;

 private:
  std::int64_t key_;
};

}  // namespace

RaceResult race(int runs, std::optional<Incumbent> incumbent, const Runner& runner,
                const Control& control) {
  if (runs < 0) throw InputError(fmt::format("{} runs were asked for; give 0 or more", runs));
  Supervisor supervisor(control);
  if (incumbent) supervisor.report_plan(incumbent->cost, incumbent->found_by);
  std::atomic<Standing> leader = Standing(incumbent ? incumbent->cost : above_any_cost, -1);
  std::atomic<std::int64_t> next_run = 0;
  std::atomic<int> finished = 0;

  Workers workers(supervisor);
  workers.for_each(workers.size(), [&](int /*worker*/) {
    const Runner own = runner;  // NOLINT(performance-unnecessary-copy-initialization): has state
    for (std::int64_t claimed = next_run++; claimed < runs; claimed = next_run++) {
      const auto run = static_cast<int>(claimed);
      Standing best = leader;
      if (best.cutoff(run) == 0 || supervisor.should_stop()) return;
      const Standing result(own(run, best.cutoff(run)), run);
      while (result < best && !leader.compare_exchange_weak(best, result)) {
      }
      if (result < best) supervisor.report_plan(result.cost(), fmt::format("run {}", run + 1));
      ++finished;
      supervisor.add_work(1);
    }
  });

  const int winner = leader.load().run();
  return {winner < 0 ? std::nullopt : std::optional(winner), finished, supervisor.stop_reason()};
}

}  // namespace restow::detail
