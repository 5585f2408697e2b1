#pragma once

// The constructive engine, compiled over a stowage rule.
//
// In each port it takes off what is due, what lies above that and what stands over the height
// limit; reloads the lifted containers, farthest destination first; and empties the yard without
// relocating, taking the farthest destination on top first. The rule picks every ship stack.

#include <algorithm>
#include <cstdint>
#include <optional>

#include "restow/control.hpp"
#include "restow/detail/pass.hpp"
#include "restow/detail/race_passes.hpp"
#include "restow/detail/recorder.hpp"
#include "restow/plan.hpp"
#include "restow/rule.hpp"
#include "restow/rules/hr1.hpp"

namespace restow {

/// The plan of one pass, with its `method` and `seed` left for the caller. Throws std::logic_error
/// if the rule picks a stack that is not open.
template <StowageRule Rule>
[[nodiscard]] Plan single_pass(const Instance& instance, const Rule& rule,
                               const Random& random = Random(0)) {
  const detail::YardOrder order(instance);
  detail::Recorder recorder;
  detail::Pass(instance, order).run(rule, random, recorder);
  return recorder.plan(instance, order);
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

/// The best of `runs` passes, made in parallel, where pass i draws from Random(control.seed, i).
/// On a tie the lowest i wins. However early it is stopped, one pass is made. Throws InputError if
/// `runs` or `control` is out of range.
///
/// Every pass is the rule's own. Method::hr2 differs in that HR1's plan competes too.
template <StowageRule Rule>
[[nodiscard]] MultiStartResult multi_start(const Instance& instance, const Rule& rule, int runs,
                                           const Control& control = {}) {
  if (runs < 1) throw InputError("a multi-start needs at least one run");
  const detail::RaceResult race = detail::race_passes(instance, rule, runs, std::nullopt, control);
  Plan plan = single_pass(instance, rule, Random(control.seed, race.winner.value_or(0)));
  plan.seed = control.seed;
  return {std::move(plan), std::max(race.runs, 1), race.stopped_by};
}

}  // namespace restow
