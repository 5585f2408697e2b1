#include "vessel/optimize/amend/timetable.hpp"

#include <ranges>

namespace restow::vessel {

Timetable::Timetable(const Instance& instance, const Plan& plan, const Stows& stows)
    : instance_(instance),
      stows_(stows),
      turns_(instance.containers(), -1),
      uncovered_(instance.containers()),
      shut_(instance.legs(), std::vector<Spell>(instance.covers())) {
  for (int port = 0; port < std::min<int>(instance.legs(), static_cast<int>(plan.ports.size()));
       ++port) {
    for (int turn = 0; turn < std::ssize(plan.ports[port]); ++turn) {
      const auto& [action, container, from, to] = plan.ports[port][turn];
      // The plan may be for other cargo, or another vessel.
      if (action != Action::load || container < 0 || container >= instance.containers() ||
          instance.gist(container).origin != port || to.stack < 0 || to.stack >= instance.stacks())
        continue;
      turns_[container] = turn;
      for (const int cover : instance.covers_above(to.stack)) shut_[port][cover].follow(turn);
      for (const int cover : instance.covers_below(to.stack)) shut_[port][cover].precede(turn);
    }
    time_yard(port);
  }
}

void Timetable::time_yard(int port) {
  std::vector<Spell> piles(instance_.voyage().yards[port].stacks);
  for (const Container container : instance_.cargo(port)) {
    const Slot place = instance_.gist(container).place;
    if (!place.given()) continue;
    uncovered_[container].before = piles[place.stack].before;
    piles[place.stack].precede(turns_[container]);
  }
  for (const Container container : std::views::reverse(instance_.cargo(port))) {
    const Slot place = instance_.gist(container).place;
    if (!place.given()) continue;
    uncovered_[container].after = piles[place.stack].after;
    piles[place.stack].follow(turns_[container]);
  }
}

bool Timetable::clashes(int stack, const Rides& rides, const Ride& ride) const {
  if (ride.resumed || !instance_.gist(ride.container).place.given()) return false;
  Spell spell = uncovered_[ride.container];
  for (const int cover : instance_.covers_below(stack)) spell.follow(shut_[ride.from][cover].after);
  for (const int cover : instance_.covers_above(stack))
    spell.precede(shut_[ride.from][cover].before);
  for (const Ride& other : rides) {
    const bool is_in_line = other.half == ride.half || !other.twenty() || !ride.twenty();
    if (&other == &ride || other.from != ride.from || other.resumed || !is_in_line) continue;
    const std::span<const Stow> earlier = stows_.of(other.container);
    if (earlier.empty() || earlier.front().slot.stack != stack) continue;
    if (&other < &ride) {
      spell.follow(turns_[other.container]);
    } else {
      spell.precede(turns_[other.container]);
    }
  }
  return spell.after > spell.before;
}

}  // namespace restow::vessel
