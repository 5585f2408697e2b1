// The annealer's moves towards an earlier plan.

#include <utility>

#include "vessel/optimize/amend/earlier.hpp"
#include "vessel/optimize/search/annealer.hpp"

namespace restow::vessel {

/// Returns the ride to its earlier slot, often in exchange for what is there now.
void Annealer::go_back(int stack, int index) {
  Ride ride = rides(stack)[index];
  const std::span<const Stow> stows = ledger_.earlier->stows.of(ride.container);
  const auto stow = std::ranges::find(stows, ride.from, &Stow::port);
  if (stow == stows.end() || !region_.has(stow->slot.stack) ||
      (stow->half != Half::both) != ride.twenty())
    return;
  const int target = stow->slot.stack;
  const Rides& there = rides(target);
  int place = 0;
  for (int tier = 0; place < std::ssize(there); ++place) {
    const Ride& it = there[place];
    const bool in_line = (it.legs() & only(ride.from)) != 0 &&
                         (target != stack || place != index) &&
                         it.half != (stow->half == Half::aft ? Half::fore : Half::aft);
    if (in_line && tier++ >= stow->slot.tier && !it.arrived) break;
  }
  while (place < std::ssize(there) && there[place].arrived) ++place;
  Edit& source = edits_[0].begin(stack);
  Edit& other = target == stack ? source : edits_[1].begin(target);
  source.removed.push_back(index);
  const Half left = std::exchange(ride.half, stow->half);
  other.added.push_back({ride, place});
  if (target != stack && place < std::ssize(there) && there[place].twenty() == ride.twenty() &&
      chance(odds::swap)) {
    other.removed.push_back(place);
    source.added.push_back({there[place], index});
    source.added.back().ride.half = left;
  }
  attempt(target == stack ? 1 : 2);
}

/// Fetches a ride to go under the first that has sunk from its earlier slot. It is one
/// that can leave its own stack without harm: from the top, as a rule.
void Annealer::fill_gap(int stack) {
  const Earlier& earlier = *ledger_.earlier;
  const Ride* sunk = nullptr;
  earlier.for_each_unsettled(stack, rides(stack), [&](const Ride& it) {
    if (sunk == nullptr && std::ranges::count(earlier.stows.of(it.container), stack,
                                              [](const Stow& stow) { return stow.slot.stack; }) > 0)
      sunk = &it;
  });
  if (sunk == nullptr) return;
  const bool twenty = sunk->twenty() || chance(odds::rarely);
  const auto suits = [&](const Ride& it) {
    return !it.arrived && it.twenty() == twenty && (it.legs() & sunk->legs()) == sunk->legs();
  };
  constexpr int most_tries = 20;  // few stacks have a 20 ft on top
  int source = stack;
  const Ride* chosen = nullptr;
  for (int tries = 0; tries < most_tries && chosen == nullptr; ++tries) {
    source =
        chance(odds::rarely) ? region_.troubled_stack(random_) : region_.stack_for(*sunk, random_);
    std::array<PortSet, 2> covered{};  // by column
    for (const Ride& it : std::views::reverse(rides(source))) {
      const bool on_top =
          ((covered[columns_of(it.half).front()] | covered[columns_of(it.half).back()]) &
           it.legs()) == 0;
      if (suits(it) &&
          (on_top || (ledger_.cost<ChangeCost>().in(source) > 0 && chance(odds::rarely))) &&
          (chosen == nullptr || chance(odds::evenly)))
        chosen = &it;
      for (const int column : columns_of(it.half)) covered[column] |= it.legs();
    }
  }
  if (chosen == nullptr) return;
  const Rides& there = rides(source);
  Edit& from = edits_[0].begin(source);
  Edit& to = source == stack ? from : edits_[1].begin(stack);
  take(from, static_cast<int>(chosen - there.data()),
       twenty && !sunk->twenty() ? Company::mate : Company::none);
  for (const int at : from.removed)
    to.added.push_back({there[at], static_cast<int>(sunk - rides(stack).data())});
  if (sunk->twenty()) to.added.front().ride.half = sunk->half;
  attempt(source == stack ? 1 : 2);
}

}  // namespace restow::vessel
