#include "vessel/optimize/cost/books.hpp"

#include <utility>

#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {
namespace {

/// By container: whether it arrives where it could not be put.
std::vector<bool> find_misplaced(const Instance& instance) {
  std::vector<std::vector<Container>> piles(instance.stacks());
  for (const Container container : instance.cargo(aboard))
    piles[instance.box(container).place.stack].push_back(container);
  std::vector<bool> misplaced(instance.containers());
  ShipState ship(instance);
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    for (const Container container : std::views::reverse(piles[stack])) {
      ship.take(container, stack, instance.box(container).half);
      misplaced[container] = !ship.fits(container, stack, instance.box(container).half);
    }
    for (const Container container : piles[stack])
      ship.put(container, stack, instance.box(container).half);
  }
  return misplaced;
}

/// Lower for what usually goes lower: 20 ft, a late end, an early start, reefers, heavy boxes.
std::uint64_t rank_of(const Ride& ride) {
  if (ride.arrived) return 0;
  std::uint64_t rank = ride.twenty() ? 1 : 2;
  rank = rank << 6 | (63 - ride.to);
  rank = rank << 6 | ride.from;
  rank = rank << 2 | (ride.stackable ? 0 : 2) | (ride.reefer ? 0 : 1);
  return rank << 32 | (unlimited - ride.weight);
}

}  // namespace

Books::Books(const Instance& voyage, Stowage start)
    : instance(voyage),
      stowage(std::move(start)),
      masses(masses_of(voyage, stowage)),
      legs_(voyage.legs()),
      loads_(legs_ * voyage.stacks()) {
  const std::vector<bool> misplaced = find_misplaced(voyage);
  for (int stack = 0; stack < voyage.stacks(); ++stack) {
    for (Ride& ride : stowage.stacks[stack]) {
      ride.misplaced = ride.arrived && misplaced[ride.container];
      for (int leg = ride.from; leg < ride.to; ++leg) loads(stack)[leg].add(ride.load());
    }
  }
}

void Proposal::arrange() {
  rides = *present;
  for (const int index : edit->removed) rides[index].ends = 0;  // marks it
  int inserted = 0;  // those with a place come in the order of their places
  for (const auto& [ride, before] : edit->added) {
    if (before != Edit::by_rank) rides.insert(rides.begin() + before + inserted++, ride);
  }
  if (!edit->removed.empty()) std::erase_if(rides, [](const Ride& ride) { return ride.ends == 0; });
  for (const auto& [ride, before] : edit->added) {
    if (before != Edit::by_rank) continue;
    rides.insert(
        std::ranges::find_if(
            rides, [rank = rank_of(ride)](const Ride& other) { return rank_of(other) > rank; }),
        ride);
  }
}

}  // namespace restow::vessel
