#include "restow/solve.hpp"

#include <stdexcept>

#include "paper/bound/relaxation.hpp"
#include "paper/construct/hr2.hpp"
#include "paper/io/formats.hpp"
#include "paper/milp/model/size_limit.hpp"
#include "paper/milp/solving/exact_search.hpp"
#include "paper/optimize/search/optimize.hpp"
#include "paper/optimize/stowage/sequencing.hpp"
#include "restow/check.hpp"
#include "restow/construct.hpp"
#include "restow/error.hpp"
#include "restow/rules/hr1.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/run/solve_options.hpp"
#include "shared/run/supervisor.hpp"

namespace restow {
namespace {

/// The time it takes to write down and check one move, with a margin for slow machines.
constexpr Seconds own_time_per_move{50e-9};

/// One call of solve().
class Solver {
 public:
  Solver(const Instance& instance, const SolveOptions& options)
      : supervisor_(checked_control(options)), instance_(instance), options_(options) {}

  Result run() {
    switch (options_.method) {
      case Method::automatic:
        run_automatic();
        break;
      case Method::hr1:
        result_.plan = hr1_plan();
        break;
      case Method::hierarchical:
        run_hierarchical();
        break;
      case Method::milp:
        run_milp();
        break;
      case Method::hr2:
        run_hr2();
        break;
    }
    sign(result_, instance_.name(), options_);
    if (proven_exactly_) result_.plan.proof = {*result_.lower_bound, checksum_of(instance_)};
    if (const auto violation = check(instance_, result_.plan)) {
      throw std::logic_error("the method made an illegal plan: " + violation->message);
    }
    return std::move(result_);
  }

 private:
  Plan hr1_plan() {
    Plan plan = single_pass(instance_, Hr1Rule{});
    result_.hr1_relocations = count_relocations(plan).total();
    return plan;
  }

  /// Keeps enough time free to hand over a plan with so many relocations.
  void reserve_for(std::int64_t relocations) {
    const auto moves = static_cast<double>(2 * (instance_.containers() + relocations));
    supervisor_.reserve(moves * (own_time_per_move + options_.time_per_move));
  }

  void announce(const Candidate& candidate) {
    reserve_for(candidate.cost);
    supervisor_.report_plan({.relocations = candidate.cost}, candidate.found_by);
  }

  /// The better of the initial plan and HR1's.
  Candidate first_candidate() {
    Candidate start{.plan = hr1_plan(), .found_by = "HR1"};
    start.cost = result_.hr1_relocations;
    if (options_.initial) {
      require_legal(check(instance_, *options_.initial), "the initial plan");
      const std::int64_t cost = count_relocations(*options_.initial).total();
      if (cost <= start.cost)
        start = {.cost = cost, .plan = options_.initial, .found_by = "the initial plan"};
    }
    announce(start);
    return start;
  }

  void run_hr2() {
    result_.hr1_relocations = single_pass_cost(instance_, Hr1Rule{});
    reserve_for(result_.hr1_relocations);
    Control control = options_.control;
    control.time_limit = supervisor_.remaining();
    MultiStartResult best = hr2(instance_, options_.runs, control);
    result_.plan = std::move(best.plan);
    result_.stopped_by = best.stopped_by;
    result_.work_done = best.runs;
  }

  void run_automatic() {
    Optimized outcome{first_candidate()};
    outcome.lower_bound = forced_lifts(instance_);
    if (outcome.best.cost > outcome.lower_bound && !supervisor_.should_stop()) {
      const ShipSpace space(instance_);
      outcome.best.layout = layout_of(space, *outcome.best.plan);
      outcome = optimize(space, Goal::relocations, std::move(outcome.best), options_.iterations,
                         supervisor_, [&](const Candidate& candidate) { announce(candidate); });
    }
    result_.plan = std::move(*outcome.best.plan);
    result_.lower_bound = outcome.lower_bound;
    result_.work_done = outcome.iterations;
    proven_exactly_ = outcome.beyond_program;
    result_.stopped_by = supervisor_.stop_reason();
  }

  void run_hierarchical() {
    constexpr double ship_share = 0.85;      // of the time; sequencing the yards is quick
    constexpr Seconds time_per_cell{40e-9};  // for one attempt at that, on each leg
    result_.plan = hr1_plan();
    reserve_for(result_.hr1_relocations);
    result_.lower_bound = 0;
    const ShipSpace space(instance_);
    // In a space that is cut down, HR1's plan has no stowage, and stands as it is until beaten.
    if (!space.whole() && result_.hr1_relocations == 0) return;

    Control ship_control = options_.control;
    if (const auto left = supervisor_.remaining())
      ship_control.time_limit =
          std::min(*left * ship_share, *left - time_per_cell * space.shelves() * space.ports());
    Supervisor ship_stage(ship_control);
    const auto announce_lifts = [&](const Candidate& ship) {
      ship_stage.report_plan({.relocations = ship.cost}, ship.found_by);
    };
    Optimized ship{{result_.hr1_relocations, layout_of(space, result_.plan), {}, "HR1"}};
    announce_lifts(ship.best);
    ship = optimize(space, Goal::lifts, std::move(ship.best), options_.iterations, ship_stage,
                    announce_lifts);

    if (space.whole() || ship.best.cost < result_.hr1_relocations) {
      Random random(options_.control.seed);
      SequencedPlan made = deliver(Stowage(space, ship.best.layout, random), options_.control.seed,
                                   [&] { return supervisor_.should_stop(); });
      result_.plan = std::move(made.plan);
      result_.repair_lifts = made.repair_lifts;
    }
    result_.lower_bound = ship.lower_bound;
    result_.work_done = ship.iterations;
    result_.stopped_by = std::max(ship_stage.stop_reason(), supervisor_.stop_reason());
  }

  void run_milp() {
    milp::require_size(milp::Variables(instance_, {}), options_.max_variables);
    milp::ExactResult exact =
        milp::exact_search(instance_, *first_candidate().plan, options_.solver_log, supervisor_);
    result_.plan = std::move(exact.plan);
    result_.lower_bound = exact.lower_bound;
    proven_exactly_ = exact.lower_bound > 0;
    if (exact.failure)
      result_.warnings.push_back("CBC " + *exact.failure + "; keeping the best plan so far");
    result_.stopped_by = supervisor_.stop_reason();
  }

  Supervisor supervisor_;
  const Instance& instance_;
  const SolveOptions& options_;
  Result result_;
  bool proven_exactly_ = false;  // the bound is worth keeping with the plan
};

}  // namespace

Result solve(const Instance& instance, const SolveOptions& options) {
  return Solver(instance, options).run();
}

}  // namespace restow
