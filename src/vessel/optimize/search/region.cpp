#include "vessel/optimize/search/region.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <utility>
#include "vessel/optimize/search/odds.hpp"

namespace restow::vessel {

std::vector<std::vector<int>> hatches_of(const Instance& instance) {
  boost::disjoint_sets_with_storage<> joined(instance.stacks());
  for (int cover = 0; cover < instance.covers(); ++cover) {
    for (const auto stacks : {instance.hold(cover), instance.deck(cover)}) {
      for (const int stack : stacks) joined.union_set(stack, instance.hold(cover).front());
    }
  }
  const WorkMap map(instance);
  std::vector<int> last_of_block(map.blocks, -1);
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    if (const int other = std::exchange(last_of_block[map.block[stack]], stack); other >= 0)
      joined.union_set(stack, other);
  }
  const std::vector<std::vector<Neighbour>> reaching = neighbours_in_reach(instance);
  for (int stack = 0; stack < std::ssize(reaching); ++stack) {
    for (const Neighbour& beside : reaching[stack]) joined.union_set(stack, beside.stack);
  }
  std::vector<std::vector<int>> hatches(instance.stacks());
  for (const int stack : instance.upwards()) hatches[joined.find_set(stack)].push_back(stack);
  std::erase(hatches, std::vector<int>{});
  std::ranges::sort(hatches);
  return hatches;
}

Region::Region(const Ledger& ledger, std::vector<int> stacks)
    : ledger_(ledger),
      stacks_(std::move(stacks)),
      own_(ledger.instance.stacks()),
      troubled_{.listed = own_},
      faulty_(troubled_),
      by_route_(route_of(ledger.instance.ports(), 0)),
      sequels_(std::bit_ceil(1U * ledger.instance.containers()), stacks_.front()) {
  for (const int stack : stacks_) {
    own_[stack] = true;
    if (std::ranges::any_of(ledger.instance.stack(stack).plugs, std::identity{}))
      plugged_.push_back(stack);
    if (is_troubled(stack)) troubled_.add(stack);
    if (ledger.cost<FaultCost>().in(stack).any()) faulty_.add(stack);
    for (const Ride& ride : ledger.stowage.stacks[stack]) {
      by_route_[route_of(ride.from, ride.to)].push_back(stack);
      if (ride.resumed) sequels_[slot_of(ride.container, ride.from)] = stack;
    }
  }
}

PortSet Region::dear_stays(int stack) const {
  PortSet ports = ledger_.cost<LiftCost>().ports(stack);
  for (const int cover : ledger_.instance.covers_below(stack))
    ports |= ledger_.cost<CoverCost>().clashing(cover);
  return ports;
}

PortSet Region::dear_ends(int stack) const {
  PortSet ports = ledger_.cost<LiftCost>().ports(stack);
  for (const int cover : ledger_.instance.covers_above(stack))
    ports |= ledger_.cost<CoverCost>().clashing(cover);
  return ports;
}

bool Region::is_troubled(int stack) const {
  const PortSet stays = dear_stays(stack);
  const PortSet ends = dear_ends(stack);
  return ledger_.cost<FaultCost>().in(stack).any() || ledger_.cost<ChangeCost>().in(stack) > 0 ||
         std::ranges::any_of(ledger_.stowage.stacks[stack], [&](const Ride& ride) {
           return ((ride.stays & stays) | (ride.ends & ends)) != 0 || ride.cut ||
                  ledger_.cost<SegregationCost>().blames(ride);
         });
}

template <class Test>
int Region::Watchlist::visit(Random& random, Test stays) {
  int& entry = stacks[random.below(static_cast<int>(stacks.size()))];
  const int stack = entry;
  if (!stays(stack)) {
    listed[stack] = false;
    entry = stacks.back();
    stacks.pop_back();
  }
  return stack;
}

int Region::troubled_stack(Random& random) {
  if (troubled_.stacks.empty()) return any_stack(random);
  constexpr int visits_a_review = 16;  // a review costs about as much as a move
  return troubled_.visit(
      random, [&](int stack) { return random.below(visits_a_review) != 0 || is_troubled(stack); });
}

std::optional<int> Region::faulty_stack(Random& random) {
  const auto is_faulty = [&](int stack) { return ledger_.cost<FaultCost>().in(stack).any(); };
  while (!faulty_.stacks.empty()) {
    if (const int stack = faulty_.visit(random, is_faulty); is_faulty(stack)) return stack;
  }
  return std::nullopt;
}

/// Of a few stacks with plugs, the one that has a spare on most of the ride's legs.
int Region::spare_plug_for(const Ride& ride, Random& random) const {
  constexpr int most_tries = 8;  // with more, every reefer would make for the same stacks
  int best = 0;
  int fewest = limits::ports;
  for (int tries = 1 + random.below(most_tries); tries > 0 && fewest > 0; --tries) {
    const int stack = pick(plugged_, random);
    const int taken =
        std::popcount(ledger_.cost<FaultCost>().in(stack).order.plugs_taken & ride.legs());
    if (taken >= fewest) continue;
    best = stack;
    fewest = taken;
  }
  return best;
}

int Region::stack_for(const Ride& ride, Random& random) const {
  const int ports = ledger_.instance.ports();
  if (ride.locked() || (ride.resumed && ledger_.instance.box(ride.container).pinned)) {
    const Box& box = ledger_.instance.box(ride.container);
    const int own = (ride.locked() ? box.slot : box.place).stack;
    if (has(own)) return own;
  }

  if (ride.reefer && !plugged_.empty() && random.fraction() < odds::spare_plug)
    return spare_plug_for(ride, random);
  if (random.fraction() < odds::any_stack) return any_stack(random);
  // Where its own route is, or one with the same start or end.
  int from = ride.from;
  int to = ride.to;
  if (random.fraction() < odds::other_route) {
    if (random.below(2) == 0) {
      from = random.below(to);
    } else {
      to = from + 1 + random.below(ports - from - 1);
    }
  }
  const std::vector<int>& stacks = by_route_[route_of(from, to)];
  return stacks.empty() ? any_stack(random) : pick(stacks, random);
}

void Region::note_arrival(const Ride& ride, int stack, Random& random) {
  std::vector<int>& stacks = by_route_[route_of(ride.from, ride.to)];
  if (stacks.empty()) stacks.push_back(stack);
  stacks[random.below(static_cast<int>(stacks.size()))] = stack;
  if (ride.resumed) sequels_[slot_of(ride.container, ride.from)] = stack;
  if (ledger_.cost<FaultCost>().in(stack).any() || ledger_.cost<LiftCost>().ports(stack) != 0 ||
      ride.cut || ledger_.cost<ChangeCost>().in(stack) > 0)
    troubled_.add(stack);
  if (ledger_.cost<FaultCost>().in(stack).any()) faulty_.add(stack);
}

}  // namespace restow::vessel
