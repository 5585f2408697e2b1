#include "vessel/construct/stowage/stand_ins.hpp"

#include <map>

#include "vessel/construct/stowage/order_faults.hpp"

namespace restow::vessel {

StandIns::StandIns(const Instance& instance, Stowage& stowage)
    : instance_(instance),
      stowage_(stowage),
      rides_(instance.containers()),
      masses_(masses_of(instance, stowage)) {
  std::map<std::pair<int, decltype(kind_of(Box{}))>, int> kinds;
  for (const Box& box : instance.voyage().containers)
    kinds_.push_back(
        kinds.try_emplace({box.destination, kind_of(box)}, kinds.size()).first->second);
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    std::vector<Load>& loads = loads_.emplace_back();
    for (const Carried& leg : survey(instance, stack, stowage.stacks[stack]))
      loads.push_back(leg.load);
    for (int index = 0; index < std::ssize(stowage.stacks[stack]); ++index)
      rides_[stowage.stacks[stack][index].container].push_back({stack, index});
  }
}

StandIns::Key StandIns::key_of(Container container) const {
  return {kinds_[container], instance_.box(container).weight, instance_.box(container).height,
          container};
}

bool StandIns::replace(Container buried, bool blocking, Kilograms tolerance) {
  constexpr int most_tries = 12;  // further ones differ more in weight, so they do harm as well
  const int kind = kinds_[buried];
  const Kilograms weight = instance_.box(buried).weight;
  const Millimetres height = instance_.box(buried).height;
  const std::set<Key>& keys = uncovered_[blocking ? 1 : 0];
  auto heavier = keys.lower_bound({kind, weight, height, 0});
  auto lighter = std::make_reverse_iterator(heavier);
  const auto distance = [&](const auto& at, const auto& end) {
    return at == end || std::get<0>(*at) != kind ? unlimited + 1
                                                 : std::abs(std::get<1>(*at) - weight);
  };
  for (int tries = 0; tries < most_tries; ++tries) {
    const int up = distance(heavier, keys.end());
    const int down = distance(lighter, keys.rend());
    if (std::min(up, down) > tolerance) break;
    const Container other = std::get<3>(up <= down ? *heavier++ : *lighter++);
    if (instance_.box(other).weight == weight && instance_.box(other).height == height) {
      exchange(buried, other);
      return true;
    }
    if (tolerance > 0 && exchange_if_harmless(buried, other)) return true;
  }
  return false;
}

void StandIns::exchange(Container first, Container second) {
  std::swap(rides_[first], rides_[second]);
  for (const Container container : {first, second}) {
    for (const auto [stack, index] : rides_[container]) {
      Ride& ride = stowage_.stacks[stack][index];
      Load change = Piece::of(instance_.box(container), ride.half).load();
      change.add(ride.load(), -1);
      for (int leg = ride.from; leg < ride.to; ++leg) loads_[stack][leg].add(change);
      ride.container = container;
      static_cast<Piece&>(ride) = Piece::of(instance_.box(container), ride.half);
    }
  }
}

/// Whether `taker` would keep within the limits in the rides of `giver`, who takes its own.
bool StandIns::can_take_over(Container taker, Container giver) const {
  for (const auto [stack, index] : rides_[giver]) {
    const Ride& ride = stowage_.stacks[stack][index];
    for (int leg = ride.from; leg < ride.to; ++leg) {
      Load load = loads_[stack][leg];
      const auto swap = [&](const Ride& it, Container newcomer) {
        load.add(it.load(), -1);
        load.add(Piece::of(instance_.box(newcomer), it.half).load());
      };
      swap(ride, taker);
      for (const Slot own : rides_[taker]) {
        const Ride& other = stowage_.stacks[own.stack][own.tier];
        if (own.stack == stack && (other.legs() & only(leg)) != 0) swap(other, giver);
      }
      if (load != loads_[stack][leg] && !is_within(load, instance_.stack(stack))) return false;
    }
  }
  return true;
}

bool StandIns::exchange_if_harmless(Container first, Container second) {
  if (!can_take_over(first, second) || !can_take_over(second, first)) return false;
  std::set<int> stacks;
  for (const Container container : {first, second}) {
    for (const Slot slot : rides_[container]) stacks.insert(slot.stack);
  }
  int faults = 0;
  std::vector<Mass> masses = masses_;
  const auto count = [&](int sign) {
    for (const int stack : stacks) {
      faults += sign * order_faults(stowage_.stacks[stack], instance_.stack(stack)).count;
      if (instance_.voyage().balance.empty()) continue;
      const std::vector<Carried> legs = survey(instance_, stack, stowage_.stacks[stack]);
      for (int leg = 0; leg < instance_.legs(); ++leg) masses[leg].add(legs[leg].mass, sign);
    }
  };
  count(-1);
  exchange(first, second);
  count(1);
  bool harmless = faults <= 0;
  for (int leg = 0; leg < instance_.legs(); ++leg)
    harmless = harmless && (is_balanced(instance_, leg, masses[leg]) ||
                            !is_balanced(instance_, leg, masses_[leg]));
  if (harmless) {
    masses_ = std::move(masses);
  } else {
    exchange(first, second);
  }
  return harmless;
}

}  // namespace restow::vessel
