#include "restow/vessel/solve.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "shared/model/checker/replay.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/run/solve_options.hpp"
#include "shared/text/wording.hpp"
#include "vessel/bound/deadlines.hpp"
#include "vessel/construct/ballast/provide_ballast.hpp"
#include "vessel/construct/crane_order.hpp"
#include "vessel/construct/rules/pass.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/optimize/optimize.hpp"

namespace restow::vessel {
namespace {

/// The time it takes to order and check one move, with a margin for slow machines.
constexpr Seconds own_time_per_move{700e-9};

/// Whoever solves a vessel with nothing to load wants a look at its coming lifts, and at once.
constexpr Seconds time_for_an_arrival{0.5};

/// The optimiser has a last plan to make, and that takes about as long as two passes. In yards it
/// has to try stand-ins; and where much must stay behind, to dig, and to try them for all that is
/// buried.
double passes_a_plan(const Instance& instance, const ScoredPlan& hr1) {
  const double for_stand_ins = instance.judged_legs() > 0 ? 13 : 9;  // each is weighed on every leg
  constexpr double for_digging = 25;  // if all stays behind; an estimate
  if (std::ranges::none_of(instance.voyage().yards, &Yard::stacks)) return 2;
  return for_stand_ins + for_digging * static_cast<double>(hr1.score.left_ashore) /
                             std::max(instance.containers(), 1);
}

ScoredPlan scored(const Instance& instance, Plan plan) {
  require_legal(check(instance, plan), "the initial plan");
  const Outcome outcome = assess(instance, plan, Reasons::skipped);
  plan.left_ashore.emplace();
  for (const LeftAshore& left : outcome.left_ashore) plan.left_ashore->push_back(left.container);
  ScoredPlan made{std::move(plan)};
  complete(instance, made);
  return made;
}

/// Only a lock on cargo that is aboard can leave a method without any legal plan.
Outcome checked_outcome(const Instance& instance, const Plan& plan) {
  try {
    return assess(instance, plan, Reasons::skipped);
  } catch (const InputError& error) {
    const std::optional<Violation> violation = check(instance, plan);
    if (violation && violation->code == ViolationCode::locked && !instance.locked(0).empty())
      throw InputError(fmt::format("no plan was found that keeps the lock on container {}: {}",
                                   quote(violation->container), violation->rule));
    throw std::logic_error(std::string("the method failed: ") + error.what());
  }
}

const Plan* earlier_plan(const SolveOptions& options) {
  if (options.earlier) return &*options.earlier;
  return options.initial ? &*options.initial : nullptr;
}

void run_automatic(const Instance& instance, const SolveOptions& options, ScoredPlan best,
                   Supervisor& supervisor, Result& result) {
  const Seconds pass = supervisor.elapsed();
  complete(instance, best);
  // A plan that comes too late is dropped, so it does no harm to try with less time than it may
  // need.
  constexpr double most_for_a_plan = 0.7;
  const Seconds time_for_plans =
      std::min(pass * passes_a_plan(instance, best),
               most_for_a_plan * supervisor.remaining().value_or(Seconds(0)));
  supervisor.reserve(supervisor.reserved() + time_for_plans);
  std::optional<Earlier> earlier;
  if (const Plan* plan = earlier_plan(options))
    earlier.emplace(instance, *plan, options.change_cost).charge(instance, best);
  std::string_view found_by = "HR1";
  if (options.initial && earlier) {
    ScoredPlan initial = scored(instance, *options.initial);
    earlier->charge(instance, initial);
    if (initial.score <= best.score) {
      best = std::move(initial);
      found_by = "the initial plan";
    }
  } else if (earlier) {
    require_legal(check_ports(manifest_of(instance), earlier->plan), "the earlier plan");
  }
  const std::int64_t forced = forced_lifts(instance);
  const bool is_proven = best.score.left_ashore == 0 && best.score.relocations <= forced;
  constexpr double most_for_the_bound = 0.25;
  const Control bounding{
      .time_limit = most_for_the_bound * supervisor.remaining().value_or(default_time_for_bound),
      .stop = options.control.stop};
  result.lower_bound = is_proven ? forced : lower_bound(instance, bounding).lower_bound;
  supervisor.report_bound(*result.lower_bound);
  supervisor.report_plan(best.score, found_by);
  const std::int64_t best_ashore = best.score.left_ashore > 0 ? least_ashore(instance) : 0;
  Optimized outcome = optimize(instance, std::move(best),
                               {{.left_ashore = best_ashore, .relocations = *result.lower_bound},
                                options.iterations,
                                earlier ? &*earlier : nullptr,
                                !options.control.time_limit && !options.iterations,
                                time_for_plans},
                               supervisor);
  if (outcome.rejected > 0)
    result.warnings.emplace_back(
        "the search made a stowage that breaks a rule, and HR1 mended it. The plan is legal, but "
        "this is a bug in restow");
  // Cargo that stays ashore needs no room.
  if (outcome.best.score.left_ashore > 0) result.lower_bound = forced;
  result.plan = std::move(outcome.best.plan);
  order_for_cranes(instance, result.plan);
  if (earlier)
    result.changed_slots = std::ssize(earlier->stows.changed_by(Stows(instance, result.plan)));
  result.work_done = outcome.iterations;
  result.stopped_by = supervisor.stop_reason();
}

}  // namespace

std::optional<Seconds> time_limit_of(const Instance& instance, const SolveOptions& options) {
  const std::optional<Seconds> usual = restow::time_limit_of(options);
  const bool only_an_arrival = std::ssize(instance.cargo(aboard)) == instance.containers();
  return usual && !options.control.time_limit && only_an_arrival ? time_for_an_arrival : usual;
}

Result solve(const Instance& instance, const SolveOptions& options) {
  if (options.method == Method::hierarchical || options.method == Method::milp)
    throw InputError(
        fmt::format("the method {} is for the paper's ship; on a real vessel use auto, hr1 or hr2",
                    to_string(options.method)));
  Control control = checked_control(options);
  control.time_limit = time_limit_of(instance, options);
  Supervisor supervisor(control);
  ScoredPlan hr1 = make_pass(instance, hr1_rule, Random(0));
  const auto moves = static_cast<double>(2 * (instance.containers() + hr1.score.relocations));
  supervisor.reserve(moves * (own_time_per_move + options.time_per_move));

  Result result{.hr1_relocations = hr1.score.relocations, .hr1_left_ashore = hr1.score.left_ashore};
  if (options.method == Method::hr1) {
    result.plan = std::move(hr1.plan);
  } else if (options.method == Method::hr2) {
    control.time_limit = supervisor.remaining();
    MultiStartResult best = race_passes(instance, hr2_rule, options.runs, &hr1, control);
    result.plan = std::move(best.plan);
    result.work_done = best.runs;
    result.stopped_by = best.stopped_by;
  } else {
    run_automatic(instance, options, std::move(hr1), supervisor, result);
  }
  if (options.method != Method::automatic) provide_ballast(instance, result.plan);
  result.outcome = std::make_shared<Outcome>(checked_outcome(instance, result.plan));
  result.unbalanced_legs = result.outcome->unbalanced_legs;
  result.unseaworthy_legs = result.outcome->unseaworthy_legs;
  result.stranded = std::ssize(result.outcome->stranded);
  result.left_ashore = std::ssize(*result.plan.left_ashore);
  sign(result, instance.name(), options);
  return result;
}

}  // namespace restow::vessel
