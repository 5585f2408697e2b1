#pragma once

// The constructive engine, compiled over a stowage rule.
//
// In each port it takes off what is due, what lies above that and what stands over the height
// limit; reloads the lifted containers, farthest destination first; and empties the yard without
// relocating, taking the farthest destination on top first. The rule picks every ship stack.

#include <cstdint>

#include "restow/control.hpp"
#include "restow/detail/pass.hpp"
#include "restow/detail/race.hpp"
#include "restow/detail/recorder.hpp"
#include "restow/plan.hpp"
#include "restow/rule.hpp"
#include "restow/rules/hr1.hpp"

namespace restow {

/// The plan of one pass. Throws std::logic_error if the rule picks a stack that is not open.
template <StowageRule Rule>
[[nodiscard]] Plan single_pass(const Instance& instance, const Rule& rule,
                               const Random& random = Random(0)) {
  const detail::YardOrder order(instance);
  detail::Recorder recorder;
  detail::Pass(instance, order).run(rule, random, recorder);
  return recorder.plan(instance);
}

/// The relocations in single_pass()'s plan, found without writing down its moves.
template <StowageRule Rule>
[[nodiscard]] std::int64_t single_pass_cost(const Instance& instance, const Rule& rule,
                                            const Random& random = Random(0)) {
  const detail::YardOrder order(instance);
  detail::Pass pass(instance, order);
  detail::Unwatched watcher;
  pass.run(rule, random, watcher);
  return pass.cost();
}

struct MultiStartResult {
  Plan plan{};
  int runs = 0;  ///< Runs made, or shown to be needless.
  StopReason stopped_by = StopReason::finished;
};

/// The best of HR1's plan and `runs` passes, where pass i draws from Random(control.seed, i).
/// On a tie HR1 wins, then the lowest i.
template <StowageRule Rule>
[[nodiscard]] MultiStartResult multi_start(const Instance& instance, const Rule& rule, int runs,
                                           const Control& control = {}) {
  // All runs agree until the first draw that matters, so that opening is played only once.
  struct UntilFirstDraw : detail::Unwatched {
    static bool allow(const detail::ShipState& /*ship*/, detail::Placement placement) {
      return !placement.drawn;
    }
  } opener;
  const detail::YardOrder order(instance);
  detail::Pass opening(instance, order);
  const bool never_draws = opening.run(rule, Random(0), opener);

  struct UntilBeaten : detail::Unwatched {
    std::int64_t cutoff = 0;
    [[nodiscard]] bool allow(const detail::ShipState& ship, detail::Placement /*placement*/) const {
      return ship.certain_lifts() < cutoff;
    }
  };
  const auto runner = [&, pass = opening](int run, std::int64_t cutoff) mutable {
    pass = opening;
    UntilBeaten watcher{{}, cutoff};
    pass.run(rule, Random(control.seed, run), watcher);
    return pass.cost();
  };
  const detail::RaceResult race = detail::race(
      never_draws && runs > 1 ? 1 : runs, single_pass_cost(instance, Hr1Rule{}), runner, control);

  Plan plan = race.winner ? single_pass(instance, rule, Random(control.seed, *race.winner))
                          : single_pass(instance, Hr1Rule{});
  plan.seed = control.seed;
  return {std::move(plan), race.stopped_by == StopReason::finished ? runs : race.runs,
          race.stopped_by};
}

}  // namespace restow
