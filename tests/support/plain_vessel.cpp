#include "support/plain_vessel.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace restow::test {

int plain_vessel_hr1(const vessel::ShipView& ship, const vessel::Box& box, Random& /*random*/) {
  const auto rank = [&](int stack) {
    return std::tuple(ship.score(stack) < box.destination,
                      std::abs(ship.score(stack) - box.destination),
                      std::ranges::any_of(ship.instance().stack(stack).plugs, std::identity{}));
  };
  int best = vessel::no_stack;
  for (int stack = 0; stack < ship.instance().stacks(); ++stack) {
    if (ship.fits(stack) && (best == vessel::no_stack || rank(stack) < rank(best))) best = stack;
  }
  return best;
}

double recount(const vessel::Instance& instance, const vessel::Stowage& stowage,
               const vessel::Rides& ashore) {
  const vessel::Ledger ledger(instance, stowage);
  double cost = 0;
  for (const vessel::StackAccount& stack : ledger.stacks) {
    cost += stack.order.lifts + stack.order.faults;
    for (const auto& leg : stack.legs) cost += leg.faults;
  }
  for (const vessel::CoverAccount& cover : ledger.covers) {
    for (const auto& call : cover.calls) cost += ledger.cost_of(call);
  }
  for (const vessel::Rides& rides : stowage.stacks)
    cost += static_cast<double>(
        std::ranges::count_if(rides, [](const auto& ride) { return ride.cut; }));
  for (const vessel::Ride& ride : ashore) cost += ashore_cost(ride);
  return cost;
}

vessel::Annealer annealer_of(vessel::Ledger& ledger, const vessel::Trim& trim) {
  const auto stacks = ledger.instance->upwards();
  return {ledger,
          trim,
          {stacks.begin(), stacks.end()},
          std::exchange(ledger.stowage.ashore, {}),
          Random(1)};
}

}  // namespace restow::test
