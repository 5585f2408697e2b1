// The annealer's moves between the ship and the shore. None of them looks at the balance, since
// nothing is left ashore for the sake of that.

#include "vessel/optimize/search/annealer.hpp"

namespace restow::vessel {

/// The ride ashore at `index` and, for a `pair`, a 20 ft near it in the list; the later one first.
std::vector<int> Annealer::shore_party(int index, bool pair) const {
  constexpr int reach = 30;
  const Ride& ride = ashore_[index];
  for (int other = index - 1; pair && ride.twenty() && other >= std::max(0, index - reach);
       --other) {
    if (ashore_[other].twenty() && ashore_[other].ends == ride.ends) return {index, other};
  }
  return {index};
}

void Annealer::board(const std::vector<int>& party, Edit& edit) {
  for (const int index : party) edit.added.push_back({ashore_[index]});
  settle_halves(edit);
}

void Annealer::fill(const std::function<bool()>& give_up) {
  // Taken from the back: long rides first, and of one route its 20 ft, with reefers among the rest.
  std::ranges::sort(ashore_, {}, [](const Ride& ride) {
    return std::tuple(ride.to - ride.from, ride.from, ride.twenty(), ride.container * 0x9E3779B1U);
  });
  const std::vector<int>& stacks = section_.stacks();
  const auto most_tries = std::min<std::size_t>(stacks.size(), 150);
  std::array<std::size_t, 2> cursors{};  // for dry cargo and for reefers
  Rides left;
  for (int count = 0; !ashore_.empty() && (++count % 64 != 0 || !give_up());) {
    const std::vector<int> party = shore_party(static_cast<int>(ashore_.size()) - 1, true);
    std::size_t& cursor =
        cursors[std::ranges::any_of(party, [&](int index) { return ashore_[index].reefer; }) ? 1
                                                                                             : 0];
    float least = std::numeric_limits<float>::max();
    std::size_t best = stacks.size();
    for (std::size_t tried = 0; tried < most_tries && least > 0; ++tried) {
      board(party, edits_[0].begin(stacks[(cursor + tried) % stacks.size()]));
      const float price =
          admissible(edits_[0]) ? appraiser_.price({edits_.data(), 1}, least, false) : impossible;
      if (price >= least) continue;
      least = price;
      best = (cursor + tried) % stacks.size();
      edits_[1] = edits_[0];
    }
    cursor = least > 0 ? cursor + most_tries : best;
    allowance_ = std::numeric_limits<float>::max();
    edits_[0] = edits_[1];
    const bool placed = best < stacks.size() && attempt(1, 0, false);
    for (const int index : party) {
      if (!placed) left.push_back(ashore_[index]);
      ashore_.erase(ashore_.begin() + index);
    }
  }
  ashore_.insert(ashore_.end(), left.begin(), left.end());
}

/// Puts a ride from the shore on a stack.
void Annealer::embark() {
  const std::vector<int> party =
      shore_party(random_.below(static_cast<int>(ashore_.size())), !chance(odds::sometimes));
  const int stack = section_.stack_for(ashore_[party.front()], random_);
  if (!(chance(odds::sometimes) ? make_way_for(party, stack) : evict_for(party, stack))) return;
  for (const int index : party) {
    ashore_[index] = ashore_.back();
    ashore_.pop_back();
  }
}

/// Boards the party, perhaps in the place of rides that go ashore. Returns whether it did.
bool Annealer::evict_for(const std::vector<int>& party, int stack) {
  const Ride& ride = ashore_[party.front()];
  Edit& edit = edits_[0].begin(stack);
  if (chance(odds::evenly)) {
    const auto rival = find(rides(stack), [&](const Ride& it) {
      return !it.arrived && !it.cut && (it.legs() & ride.legs()) != 0;
    });
    if (rival) take(edit, *rival, !chance(odds::sometimes) ? Company::mate : Company::none);
  }
  board(party, edit);

  Rides evicted;
  float extra = 0;
  for (const int index : party) extra -= ashore_cost(ashore_[index]);
  for (const int index : edit.removed)
    extra += ashore_cost(evicted.emplace_back(rides(stack)[index]));
  // Now and then one ride ashore is as good as another, so that each gets its turn.
  if (evicted.size() == party.size() && chance(odds::seldom)) allowance_ += std::max(extra, 0.0F);
  if (std::ranges::any_of(evicted, [](const Ride& it) { return it.cut; }) ||
      !attempt(1, extra, false))
    return false;
  ashore_.insert(ashore_.end(), evicted.begin(), evicted.end());
  return true;
}

/// As evict_for(), but the ride in the way goes to another stack, if need be with a lift.
bool Annealer::make_way_for(const std::vector<int>& party, int stack) {
  const Ride& ride = ashore_[party.front()];
  const auto rival =
      find(rides(stack), [&](const Ride& it) { return (it.legs() & ride.legs()) != 0; });
  if (!rival) return false;
  const Ride& in_the_way = rides(stack)[*rival];
  int edits = 2;
  float extra = 0;
  if ((in_the_way.stays & only(ride.from)) != 0 && (in_the_way.arrived || chance(odds::evenly))) {
    edits = draft_cut(stack, *rival, ride.from, true);
    extra = static_cast<float>(edits_[0].removed.size());
  } else {
    take(edits_[0].begin(stack), *rival, Company::mate);
    hand_over(edits_[0], edits_[1].begin(section_.stack_for(in_the_way, random_)));
    if (edits_[1].stack == stack) return false;
  }
  Edit boarding{stack, edits_[0].removed, {}};
  board(party, boarding);
  edits_[0].added.insert(edits_[0].added.end(), boarding.added.begin(), boarding.added.end());
  for (const int index : party) extra -= ashore_cost(ashore_[index]);
  return attempt(edits, extra, false);
}

/// Only the last ride of a container goes ashore, so that no ride aboard lacks the one before it.
void Annealer::disembark(int stack, int index) {
  Edit& edit = edits_[0].begin(stack);
  take(edit, index, chance(odds::evenly) ? Company::mate : Company::none);
  Rides evicted;
  float extra = 0;
  for (const int at : edit.removed) extra += ashore_cost(evicted.emplace_back(rides(stack)[at]));
  if (std::ranges::none_of(evicted, [](const Ride& it) { return it.cut; }) &&
      attempt(1, extra, false))
    ashore_.insert(ashore_.end(), evicted.begin(), evicted.end());
}

}  // namespace restow::vessel
