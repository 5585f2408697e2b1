// The annealer's moves between the ship and the shore.

#include "vessel/optimize/search/annealer.hpp"

namespace restow::vessel {

/// The ride ashore at `index` and, for a `pair`, a 20 ft near it in the list; the later one first.
std::vector<int> Annealer::shore_party(int index, bool pair) const {
  constexpr int reach = 30;  // the list is nearly sorted, so a mate is close or absent
  const Ride& ride = ashore_[index];
  for (int other = index - 1; pair && ride.twenty() && other >= std::max(0, index - reach);
       --other) {
    if (ashore_[other].twenty() && ashore_[other].ends == ride.ends) return {index, other};
  }
  return {index};
}

void Annealer::board(const std::vector<int>& party, Edit& edit) {
  shore_.boarded.clear();
  for (const int index : party) edit.added.push_back({shore_.boarded.emplace_back(ashore_[index])});
  settle_places(edit);
}

/// Sends ashore what the edit removes. Only the last ride of a container may go, so that no ride
/// aboard lacks the one before it.
bool Annealer::land(const Edit& edit) {
  for (const int index : edit.removed) shore_.landed.push_back(rides(edit.stack)[index]);
  return std::ranges::none_of(shore_.landed, [](const Ride& it) { return it.cut; });
}

void Annealer::fill(const std::function<bool()>& give_up) {
  // Taken from the back: overhangs first, while there is room beside them; then long rides, and of
  // one route its 20 ft, with reefers among the rest.
  std::ranges::sort(ashore_, {}, [](const Ride& ride) {
    return std::tuple(bool{ride.overhangs}, ride.to - ride.from, ride.from, ride.twenty(),
                      ride.container * 0x9E3779B1U);
  });
  const std::vector<int>& stacks = region_.stacks();
  constexpr std::size_t several_hatches = 150;  // to look further costs more than annealing does
  const std::size_t most_tries = std::min(stacks.size(), several_hatches);
  std::array<std::size_t, 2> cursors{};  // for dry cargo and for reefers
  Rides left;
  for (int count = 0; !ashore_.empty() && (++count % 64 != 0 || !give_up());) {
    const std::vector<int> party = shore_party(static_cast<int>(ashore_.size()) - 1, true);
    std::size_t& cursor =
        cursors[std::ranges::any_of(party, [&](int index) { return ashore_[index].reefer; }) ? 1
                                                                                             : 0];
    double least = std::numeric_limits<float>::max();  // but for what leaving the shore gains
    std::size_t best = stacks.size();
    for (std::size_t tried = 0; tried < most_tries && least > 0; ++tried) {
      board(party, edits_[0].begin(stacks[(cursor + tried) % stacks.size()]));
      if (!admissible(edits_[0])) continue;
      const double gain = ShoreCost::of(shore_);
      const double price = appraiser_.price({edits_.data(), 1}, shore_, least + gain) - gain;
      if (price >= least) continue;
      least = price;
      best = (cursor + tried) % stacks.size();
      edits_[1] = edits_[0];
    }
    cursor = least > 0 ? cursor + most_tries : best;
    allowance_ = std::numeric_limits<float>::max();
    edits_[0] = edits_[1];
    made_ = false;
    if (best < stacks.size()) attempt(1);
    for (const int index : party) {
      if (!made_) left.push_back(ashore_[index]);
      ashore_.erase(ashore_.begin() + index);
    }
  }
  ashore_.insert(ashore_.end(), left.begin(), left.end());
}

/// Puts a ride from the shore on a stack.
void Annealer::embark() {
  const std::vector<int> party =
      shore_party(random_.below(static_cast<int>(ashore_.size())), !chance(odds::sometimes));
  const int stack = region_.stack_for(ashore_[party.front()], random_);
  if (chance(odds::sometimes)) {
    make_way_for(party, stack);
  } else {
    evict_for(party, stack);
  }
  if (!made_) return;
  for (const int index : party) {
    ashore_[index] = ashore_.back();
    ashore_.pop_back();
  }
}

/// Boards the party, perhaps in the place of rides that go ashore.
void Annealer::evict_for(const std::vector<int>& party, int stack) {
  const Ride& ride = ashore_[party.front()];
  Edit& edit = edits_[0].begin(stack);
  const auto is_rival = [&](const Ride& it) {
    return !it.arrived && !it.cut && (it.legs() & ride.legs()) != 0;
  };
  if (ride.resumed && chance(odds::sometimes)) {
    // It is stranded, so it is worth a whole stack of cargo that can stay in its own port.
    for (int index = 0; index < std::ssize(rides(stack)); ++index) {
      const Ride& it = rides(stack)[index];
      if (is_rival(it) && !it.resumed) edit.removed.push_back(index);
    }
  } else if (chance(odds::evenly)) {
    const auto rival = find(rides(stack), is_rival);
    if (rival) take(edit, *rival, !chance(odds::sometimes) ? Company::mate : Company::none);
  }
  board(party, edit);
  if (!land(edit)) return;
  // Now and then one ride ashore is as good as another, so that each gets its turn.
  if (const float loss = ShoreCost::of(shore_);
      shore_.landed.size() == party.size() && chance(odds::seldom) && loss < ShoreCost::ashore)
    allowance_ += std::max(loss, 0.0F);
  attempt(1);
}

/// As evict_for(), but the ride in the way goes to another stack, if need be with a lift.
void Annealer::make_way_for(const std::vector<int>& party, int stack) {
  const Ride& ride = ashore_[party.front()];
  const auto rival =
      find(rides(stack), [&](const Ride& it) { return (it.legs() & ride.legs()) != 0; });
  if (!rival) return;
  const Ride& in_the_way = rides(stack)[*rival];
  int edits = 2;
  if ((in_the_way.stays & only(ride.from)) != 0 && (in_the_way.arrived || chance(odds::evenly))) {
    edits = propose_cut(stack, *rival, ride.from, true);
  } else {
    take(edits_[0].begin(stack), *rival, Company::mate);
    hand_over(edits_[0], edits_[1].begin(region_.stack_for(in_the_way, random_)));
    if (edits_[1].stack == stack) return;
  }
  Edit boarding{stack, edits_[0].removed, {}};
  board(party, boarding);
  if (!edits_[0].added.empty()) {
    for (Edit::Addition& it : boarding.added) it.before = Edit::by_rank;  // places must be in order
  }
  edits_[0].added.insert(edits_[0].added.end(), boarding.added.begin(), boarding.added.end());
  attempt(edits);
}

void Annealer::disembark(int stack, int index) {
  Edit& edit = edits_[0].begin(stack);
  const Ride& ride = rides(stack)[index];
  if (!ride.cut) {
    take(edit, index, chance(odds::evenly) ? Company::mate : Company::none);
    if (land(edit)) attempt(1);
    return;
  }
  // A ride that is cut goes ashore with its sequel, if that is the last.
  const int target = region_.sequel_stack(ride);
  const auto sequel = sequel_in(target, ride);
  if (!sequel || rides(target)[*sequel].cut) return;
  edit.removed.push_back(index);
  (target == stack ? edit : edits_[1].begin(target)).removed.push_back(*sequel);
  shore_.landed.push_back(
      Ride::of(ledger_.instance, ride.container, ride.from, rides(target)[*sequel].to));
  attempt(target == stack ? 1 : 2);
}

}  // namespace restow::vessel
