#include "vessel/optimize/cost/books.hpp"

#include <utility>

#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {
namespace {

/// By container: whether it arrives where it could not be put.
std::vector<bool> find_misplaced(const Instance& instance) {
  if (instance.cargo(aboard).empty()) return {};
  std::vector<std::vector<Container>> piles(instance.stacks());
  for (const Container container : instance.cargo(aboard))
    piles[instance.box(container).place.stack].push_back(container);
  std::vector<bool> misplaced(instance.containers());
  ShipState ship(instance);
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    for (const Container container : std::views::reverse(piles[stack])) {
      ship.take(instance.gist(container), stack, instance.box(container).half);
      misplaced[container] =
          !ship.fits(instance.gist(container), stack, instance.box(container).half);
    }
    for (const Container container : piles[stack])
      ship.put(instance.gist(container), stack, instance.box(container).half);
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

std::uint64_t weight_rank_of(const Ride& ride) {
  if (ride.arrived) return 0;
  std::uint64_t rank = ride.twenty() ? 1 : 2;
  rank = rank << 32 | (unlimited - ride.weight);
  return rank << 6 | (63 - ride.to);
}

bool is_lockable(const Ride& ride) {
  return ride.locked() && !ride.arrived;
}

/// Moves each locked ride up or down the list to its tier, as far as the others reach.
void place_locked(Rides& rides) {
  Rides locked;
  std::ranges::copy_if(rides, std::back_inserter(locked), is_lockable);
  std::ranges::sort(locked, {}, [](const Ride& it) { return std::pair(it.locked_tier, it.from); });
  for (const Ride& ride : locked) {
    const auto is_in_line = [&](const Ride& other) {
      return (other.legs() & only(ride.from)) != 0 &&
             (other.half == ride.half || !other.twenty() ||
              (!ride.twenty() && other.half == Half::fore));
    };
    auto at = std::ranges::find_if(
        rides, [&](const Ride& it) { return it.container == ride.container && is_lockable(it); });
    auto tier = std::count_if(rides.begin(), at, is_in_line);
    for (; tier > ride.locked_tier && !at[-1].arrived; --at) {
      tier -= is_in_line(at[-1]) ? 1 : 0;
      std::iter_swap(at, at - 1);
    }
    for (; tier < ride.locked_tier; ++tier) {
      const auto next = std::find_if(at + 1, rides.end(), is_in_line);
      if (next == rides.end() || is_lockable(*next)) break;
      at = std::rotate(at, at + 1, next + 1);
    }
  }
}

}  // namespace

void sort_by_rank(Rides& rides) {
  std::ranges::stable_sort(rides, {}, rank_of);
  place_locked(rides);
}

Books::Books(const Instance& voyage, Stowage start, const Earlier* kept)
    : instance(voyage),
      earlier(kept),
      map(voyage),
      stowage(std::move(start)),
      masses(masses_of(voyage, stowage)),
      changed_legs(voyage.stacks(), between(0, voyage.legs())),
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
    if (before >= 0) rides.insert(rides.begin() + before + inserted++, ride);
  }
  if (!edit->removed.empty()) std::erase_if(rides, [](const Ride& ride) { return ride.ends == 0; });
  for (const auto& [ride, before] : edit->added) {
    if (before >= 0) continue;
    const auto insert_by = [&, &added = ride](auto order) {
      rides.insert(std::ranges::find_if(rides, [&, rank = order(added)](
                                                   const Ride& it) { return order(it) > rank; }),
                   added);
    };
    if (before == Edit::by_rank) {
      insert_by([](const Ride& it) { return rank_of(it); });
    } else {
      insert_by(weight_rank_of);
    }
  }
  if (std::ranges::any_of(rides, is_lockable)) place_locked(rides);
}

}  // namespace restow::vessel
