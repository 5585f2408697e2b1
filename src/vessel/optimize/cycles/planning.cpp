#include <cmath>

#include "vessel/optimize/cycles/cycles.hpp"
#include "vessel/optimize/master/slot_plan.hpp"

namespace restow::vessel {
namespace {

// In steps for each container.
constexpr double first_from_nothing = 40;  // enough for an easy voyage
constexpr double shortest_to_stall = 400;
constexpr double longest_cycle = 40'000;  // beyond that, a fresh start gains more

constexpr double first_steps_a_stack = 170;  // some thirty sweeps of a master plan, and a polish
constexpr double cycle_growth = 4;           // so the earlier cycles take a quarter of the time
constexpr double growth_for_yards = 1.2;     // many tries, in case one needs no digging

/// Whether the best plan is better than that by enough to try a longer cycle.
bool has_gained_on(const Search& search, Score before) {
  constexpr double least_effort = 0.04;
  constexpr double least_relocations = 0.005;
  if (search.meets_goal(before)) {
    before.effort -= std::llrint(least_effort * static_cast<double>(before.effort));
  } else {
    before.relocations -= std::llrint(least_relocations * static_cast<double>(before.relocations));
    before.effort = -1;
  }
  return search.score() < before;
}

/// Returns whether there was the time for it.
bool anneal_master_plan(Search& search, const Routes& routes, const Allotment& allotment) {
  constexpr double share = 0.35;        // with less, more routes lack room than annealing finds
  constexpr double cool_enough = 0.75;  // to keep the shape of a master plan
  const std::vector<MasterPlan> plans = search.plan_routes(routes, allotment.part(share));
  const Allotment rest = allotment.part(1 - share);
  for (const MasterPlan& plan : plans) {
    search.restart(plan_slots(routes, plan));
    search.cool(cool_enough, rest);
    // A last few lifts are mostly the master plan's fault, and the next is at hand.
    constexpr int few = 10;
    const Score promise = search.promise();
    if (search.meets_goal(promise) || !search.is_sound(promise) ||
        promise.relocations > search.brief().goal.relocations + few || &plan == &plans.back() ||
        search.over() || !search.can_afford(rest))
      break;
    search.set_aside();
  }
  return !plans.empty();
}

}  // namespace

bool plan_anew(Search& search) {
  const std::optional<Routes> routes = Routes::of(search.instance());
  const double first = routes ? first_steps_a_stack * search.instance().stacks()
                              : first_from_nothing * search.size();
  bool only_yards = false;
  for (double steps = first; !search.over();
       steps *= only_yards ? growth_for_yards : cycle_growth) {
    if (steps > longest_cycle * search.size()) steps = first;
    const Score before = search.score();
    const Allotment allotment = search.allot(steps, 1, cycle_growth);
    // A cycle that is not even twice as long as the last would be no more workable.
    const Seconds last = allotment.steps / cycle_growth * search.step_time();
    if (search.meets_goal(before) && allotment.time < 2 * last) return false;
    if (routes) {
      if (!anneal_master_plan(search, *routes, allotment)) return false;
    } else {
      if (steps == first) search.restart(arrival_stowage(search.instance()));
      search.cool(0, allotment);
    }
    // If the yards are all that is wrong, another stowage is more use than a better one.
    only_yards = search.meets_goal(search.promise());
    search.make_plans({Identities::exchanged, Identities::hold_by_hold});
    only_yards = only_yards && !search.meets_goal(search.score());
    const bool may_end =
        search.meets_goal(before) ||
        (search.brief().ends_when_stalled && search.is_sound(before) &&
         steps >= std::max(fewest_steps_to_stall, shortest_to_stall * search.size()));
    if (may_end && !has_gained_on(search, before)) return true;
  }
  return false;
}

}  // namespace restow::vessel
