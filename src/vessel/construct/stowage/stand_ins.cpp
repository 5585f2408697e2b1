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
      ride.container = container;
      static_cast<Piece&>(ride) = Piece::of(instance_.box(container), ride.half);
    }
  }
}

bool StandIns::exchange_if_harmless(Container first, Container second) {
  std::map<int, std::vector<Carried>> before;
  const auto faults_in_order = [&] {
    int count = 0;
    for (const int stack : std::views::keys(before))
      count += order_faults(stowage_.stacks[stack], instance_.stack(stack)).count;
    return count;
  };
  for (const Container container : {first, second}) {
    for (const Slot slot : rides_[container])
      before[slot.stack] = survey(instance_, slot.stack, stowage_.stacks[slot.stack]);
  }
  const int faults = faults_in_order();
  exchange(first, second);
  bool harmless = faults_in_order() <= faults;
  std::vector<Mass> masses = masses_;
  for (const auto& [stack, old] : before) {
    const std::vector<Carried> now = survey(instance_, stack, stowage_.stacks[stack]);
    for (int leg = 0; leg < instance_.legs(); ++leg) {
      harmless = harmless && (now[leg].load == old[leg].load ||
                              excess_of(now[leg].load, instance_.stack(stack)) == 0);
      masses[leg].add(now[leg].mass);
      masses[leg].add(old[leg].mass, -1);
    }
  }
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
