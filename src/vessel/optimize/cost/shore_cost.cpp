#include "vessel/optimize/cost/shore_cost.hpp"

#include <map>

namespace restow::vessel {

/// From the legs that each container gains or loses aboard.
double ShoreCost::recount(const Change& change, const Notes& /*notes*/) const {
  std::map<Container, std::array<PortSet, 2>> legs;  // before and after
  for (const Proposal& proposal : change.proposals) {
    for (const Ride& ride : *proposal.present) legs[ride.container][0] |= ride.legs();
    for (const Ride& ride : proposal.rides) legs[ride.container][1] |= ride.legs();
  }
  double added = 0;
  for (const auto& [container, aboard_on] : legs) {
    const Box& box = instance().box(container);
    const auto cost = [&](PortSet missed) -> double {
      if (missed == 0) return 0;
      const int teu_legs = std::popcount(missed) * box.length / 20;
      return static_cast<double>(first_of(missed) == box.origin ? ashore : stranded) + teu_legs;
    };
    added += cost(aboard_on[0] & ~aboard_on[1]) - cost(aboard_on[1] & ~aboard_on[0]);
  }
  return added;
}

void ShoreCost::add_to(Score& score) const {
  const Rides& rides = books().stowage.ashore;
  score.left_ashore += std::ssize(rides);
  score.stranded += std::ranges::count_if(rides, [](const Ride& ride) { return ride.resumed; });
  score.broken_locks +=
      std::ranges::count_if(rides, [](const Ride& ride) { return ride.resumed && ride.locked(); });
}

}  // namespace restow::vessel
