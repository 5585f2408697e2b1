#include "paper/solve/bound.hpp"

#include "paper/bound/prover.hpp"
#include "paper/optimize/search/optimize.hpp"
#include "restow/construct.hpp"

namespace restow {
namespace {

Bound by_linear_program(const Instance& instance, Supervisor& supervisor) {
  const std::int64_t upper_bound = single_pass_cost(instance, Hr1Rule{});
  PatternLp program(instance, supervisor);
  while (!program.done() && program.bound() < upper_bound && !supervisor.should_stop())
    program.step();
  return {program.bound(), supervisor.stop_reason()};
}

/// The search runs too, since only a solution that meets the bound shows that it cannot rise.
Bound by_exact_methods(const Instance& instance, Supervisor& supervisor) {
  Plan plan = single_pass(instance, Hr1Rule{});
  const std::int64_t cost = count_relocations(plan).total();
  if (const std::int64_t forced = forced_lifts(instance); forced == cost) return {forced};
  const ShipSpace space(instance);
  Layout layout = layout_of(space, plan);
  const Optimized outcome =
      optimize(space, MoveSearch::suits(instance) ? Goal::relocations : Goal::lifts,
               {cost, std::move(layout), std::move(plan)}, std::nullopt, supervisor,
               [](const Candidate& /*best*/) {});
  const bool met = outcome.lower_bound == outcome.best.cost;
  return {outcome.lower_bound, met ? StopReason::finished : supervisor.stop_reason()};
}

Bound find_bound(const Instance& instance, const Control& control, bool exactly) {
  Supervisor supervisor({.threads = control.threads,
                         .time_limit = control.time_limit.value_or(default_time_for_bound),
                         .stop = control.stop});
  return exactly ? by_exact_methods(instance, supervisor) : by_linear_program(instance, supervisor);
}

}  // namespace

Bound lower_bound(const Instance& instance, const Control& control) {
  return find_bound(instance, control, control.time_limit.has_value());
}

Bound quick_bound(const Instance& instance, const Control& control) {
  return find_bound(instance, control, MoveSearch::suits(instance));
}

}  // namespace restow
