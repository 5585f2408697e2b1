#include "restow/vessel/solve.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/run/solve_options.hpp"
#include "vessel/construct/rules/pass.hpp"
#include "vessel/optimize/optimize.hpp"

namespace restow::vessel {
namespace {

/// The time it takes to check one move, with a margin for slow machines.
constexpr Seconds own_time_per_move{400e-9};

ScoredPlan scored(const Instance& instance, Plan plan) {
  require_legal(check(instance, plan), "the initial plan");
  const Outcome outcome = assess(instance, plan, Reasons::skipped);
  plan.left_ashore.emplace();
  for (const LeftAshore& left : outcome.left_ashore) plan.left_ashore->push_back(left.container);
  return {std::move(plan),
          {std::ssize(outcome.left_ashore), std::ssize(outcome.unbalanced_legs),
           outcome.relocations.total()}};
}

void run_automatic(const Instance& instance, const SolveOptions& options, ScoredPlan best,
                   Supervisor& supervisor, Result& result) {
  std::string_view found_by = "HR1";
  if (options.initial) {
    if (ScoredPlan initial = scored(instance, *options.initial); initial.score <= best.score) {
      best = std::move(initial);
      found_by = "the initial plan";
    }
  }
  result.lower_bound = lower_bound(instance).lower_bound;
  supervisor.report_bound(*result.lower_bound);
  supervisor.report_plan(best.score.key(), found_by);
  Optimized outcome =
      optimize(instance, std::move(best), options.initial ? &*options.initial : nullptr,
               *result.lower_bound, options.iterations, supervisor);
  result.plan = std::move(outcome.best.plan);
  result.work_done = outcome.iterations;
  result.stopped_by = supervisor.stop_reason();
}

}  // namespace

Result solve(const Instance& instance, const SolveOptions& options) {
  if (options.method == Method::hierarchical || options.method == Method::milp)
    throw InputError(
        fmt::format("the method {} is for the paper's ship; on a real vessel use auto, hr1 or hr2",
                    to_string(options.method)));
  Supervisor supervisor(checked_control(options));
  ScoredPlan hr1 = make_pass(instance, hr1_rule, Random(0));
  const Seconds pass_time = supervisor.elapsed();
  const auto moves = static_cast<double>(2 * (instance.containers() + hr1.score.relocations));
  // A last plan has to be made, and that takes about as long as a pass.
  supervisor.reserve(moves * (own_time_per_move + options.time_per_move) +
                     pass_time * (options.method == Method::hr2 ? 2 : 1));

  Result result{.hr1_relocations = hr1.score.relocations, .hr1_left_ashore = hr1.score.left_ashore};
  if (options.method == Method::hr1) {
    result.plan = std::move(hr1.plan);
  } else if (options.method == Method::hr2) {
    Control control = options.control;
    control.time_limit = supervisor.remaining();
    MultiStartResult best = race_passes(instance, hr2_rule, options.runs, &hr1, control);
    result.plan = std::move(best.plan);
    result.work_done = best.runs;
    result.stopped_by = best.stopped_by;
  } else {
    run_automatic(instance, options, std::move(hr1), supervisor, result);
  }
  try {
    result.unbalanced_legs = assess(instance, result.plan, Reasons::skipped).unbalanced_legs;
  } catch (const InputError& error) {
    throw std::logic_error(std::string("the method failed: ") + error.what());
  }
  result.left_ashore = std::ssize(*result.plan.left_ashore);
  sign(result, instance.name(), options);
  return result;
}

}  // namespace restow::vessel
