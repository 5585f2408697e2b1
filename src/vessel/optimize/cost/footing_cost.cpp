#include "vessel/optimize/cost/footing_cost.hpp"

namespace restow::vessel {
namespace {

PortSet legs_of_new_twenties(const Edit& edit, int column) {
  PortSet legs = 0;
  for (const auto& [ride, before] : edit.added) {
    if (!ride.arrived && ride.half == (column == 0 ? Half::fore : Half::aft)) legs |= ride.legs();
  }
  return legs;
}

}  // namespace

FootingCost::FootingCost(const Books& books)
    : Cost(books),
      matters_(std::ranges::any_of(books.instance.voyage().vessel.stacks, &Stack::footing)) {}

bool FootingCost::undermines(const Change& change) const {
  const auto floats = [&](int upper, int column, int leg, bool proposed) {
    const auto load_of = [&](int stack) -> const Load& {
      const auto it = std::ranges::find(change.proposals, stack, &Proposal::stack);
      return proposed && it != change.proposals.end() && (it->legs & only(leg)) != 0
                 ? it->loads[leg]
                 : books().loads(stack)[leg];
    };
    const int footing = instance().footing_under(upper, column);
    return load_of(upper).twenties(column) > 0 &&
           !bears_twenty(load_of(footing), instance().stack(footing));
  };
  bool found = false;
  for (const Proposal& proposal : change.proposals) {
    for (const int upper : {proposal.stack, instance().stack_over(proposal.stack)}) {
      for (int column = 0; column < 2 && upper >= 0; ++column) {
        if (instance().footing_under(upper, column) < 0) continue;
        const PortSet put =
            upper == proposal.stack ? legs_of_new_twenties(*proposal.edit, column) : 0;
        for_each_port(proposal.legs, [&](int leg) {
          found |= floats(upper, column, leg, true) &&
                   ((put & only(leg)) != 0 || !floats(upper, column, leg, false));
        });
      }
    }
  }
  return found;
}

double FootingCost::recount(const Change& change, const Notes& /*notes*/) const {
  for (int footing = 0; matters_ && footing < instance().stacks(); ++footing) {
    const int upper = instance().stack_over(footing);
    if (std::ranges::none_of(
            change.proposals,
            [&](const Proposal& it) { return it.stack == footing || it.stack == upper; }) ||
        upper < 0)
      continue;
    const Half half = instance().footing_under(upper, 0) == footing ? Half::fore : Half::aft;
    for (int leg = 0; leg < instance().legs(); ++leg) {
      const auto floats = [&](const Rides& above, const Rides& below) {
        const auto is_aboard = [&](const Ride& ride) { return ride.from <= leg && leg < ride.to; };
        return std::ranges::any_of(
                   above, [&](const Ride& it) { return is_aboard(it) && it.half == half; }) &&
               std::ranges::count_if(below, [&](const Ride& it) {
                 return is_aboard(it) && it.half != Half::aft;
               }) < instance().stack(footing).tiers;
      };
      if (floats(change.rides_after(books(), upper), change.rides_after(books(), footing)) &&
          !floats(books().rides(upper), books().rides(footing)))
        return forbidden;
    }
  }
  return 0;
}

}  // namespace restow::vessel
