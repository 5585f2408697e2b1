#include "vessel/construct/stowage/stand_ins.hpp"

#include <map>

#include "vessel/construct/stowage/order_faults.hpp"

namespace restow::vessel {
namespace {

/// How far the ship is past its limits, in their tolerances.
double strain_of(const StabilityModel& model, const Loading& loading) {
  double strain = 0;
  for (const Reading& it : model.read(loading)) strain += it.excess() / it.tolerance();
  return strain;
}

}  // namespace

StandIns::StandIns(const Instance& instance, Stowage& stowage)
    : instance_(instance),
      stowage_(stowage),
      rides_(instance.containers()),
      masses_(instance.legs(), Mass::of_light_ship(instance.voyage().vessel)),
      borne_(instance.stacks()) {
  std::map<std::pair<int, decltype(kind_of(Box{}))>, int> kinds;
  for (const Box& box : instance.voyage().containers)
    kinds_.push_back(
        kinds.try_emplace({box.destination, kind_of(box)}, kinds.size()).first->second);
  counts_.resize(kinds.size());
  if (instance.judged_legs() > 0)
    loadings_.assign(instance.judged_legs(), model_.emplace(instance.voyage().vessel).light_ship());
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    loads_.push_back(loads_of(instance, stowage.stacks[stack]));
    borne_[stack].resize(instance.legs());
    for (int leg = 0; leg < instance.legs(); ++leg)
      add_mass(stack, leg, mass_of(instance.stack(stack), stowage.stacks[stack], leg));
    for (int index = 0; index < std::ssize(stowage.stacks[stack]); ++index)
      rides_[stowage.stacks[stack][index].container].push_back({stack, index});
  }

  for (std::size_t leg = 0; leg < std::min(loadings_.size(), stowage.ballast.size()); ++leg)
    loadings_[leg] = model_->ballasted(loadings_[leg], stowage.ballast[leg]);
}

void StandIns::add_mass(int stack, int leg, const Mass& mass) {
  borne_[stack][leg].add(mass);
  masses_[leg].add(mass);
  if (leg < std::ssize(loadings_)) model_->add_cargo(loadings_[leg], stack, mass);
}

StandIns::Key StandIns::key_of(Container container) const {
  return {kinds_[container], instance_.box(container).weight, instance_.box(container).height,
          container};
}

void StandIns::add(Container container, Pool pool) {
  const Key key = key_of(container);
  const bool blocking = pool != Pool::ground;
  counts_[kinds_[container]] +=
      keys_of(blocking ? Pool::blocking : pool).insert(key).second ? 1 : 0;
  if (pool == Pool::gating) keys_of(pool).insert(key);
  if (blocking && !stowage_.unsettled.empty() && stowage_.unsettled[container])
    keys_of(Pool::unsettled).insert(key);
}

void StandIns::remove(Container container) {
  const Key key = key_of(container);
  counts_[kinds_[container]] -=
      static_cast<int>(keys_of(Pool::ground).erase(key) + keys_of(Pool::blocking).erase(key));
  keys_of(Pool::gating).erase(key);
  keys_of(Pool::unsettled).erase(key);
}

bool StandIns::replace(Container buried, Pool pool, Kilograms tolerance) {
  constexpr int most_tries = 12;  // further ones differ more in weight, so they do harm as well
  if (!has_like(buried)) return false;
  const int kind = kinds_[buried];
  const Kilograms weight = instance_.box(buried).weight;
  const Millimetres height = instance_.box(buried).height;
  const std::set<Key>& keys = keys_of(pool);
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
      Load change = Piece::of(instance_.gist(container), ride.half).load();
      change.add(ride.load(), -1);
      for (int leg = ride.from; leg < ride.to; ++leg) loads_[stack][leg].add(change);
      ride.container = container;
      static_cast<Piece&>(ride) = Piece::of(instance_.gist(container), ride.half);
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
        load.add(Piece::of(instance_.gist(newcomer), it.half).load());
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

/// Whether the ship is as balanced and as seaworthy on that leg if `shifts` come about.
bool StandIns::bears(int leg, std::span<const Shift> shifts) {
  Mass mass = masses_[leg];
  for (const Shift& it : shifts) mass.add(it.masses[leg]);
  if (!is_balanced(instance_, leg, mass) && is_balanced(instance_, leg, masses_[leg])) return false;
  if (leg >= std::ssize(loadings_)) return true;
  trial_ = loadings_[leg];
  for (const Shift& it : shifts) model_->add_cargo(trial_, it.stack, it.masses[leg]);
  const double strain = strain_of(*model_, trial_);
  return strain == 0 || strain <= strain_of(*model_, loadings_[leg]);
}

bool StandIns::exchange_if_harmless(Container first, Container second) {
  if (!can_take_over(first, second) || !can_take_over(second, first)) return false;
  const Box& box = instance_.box(first);
  const auto legs = std::views::iota(
      box.origin, instance_.voyage().balance.empty() && !model_ ? box.origin : box.destination);
  std::vector<Shift> shifts;
  for (const Container container : {first, second}) {
    for (const Slot slot : rides_[container]) {
      if (std::ranges::count(shifts, slot.stack, &Shift::stack) == 0)
        shifts.push_back({slot.stack, std::vector<Mass>(box.destination)});
    }
  }
  const auto count_faults = [&] {
    int faults = 0;
    for (const Shift& it : shifts) {
      // Containers of one kind differ to no other rule of order.
      if (instance_.weight_step(it.stack) != unlimited)
        faults += order_faults(instance_, it.stack, stowage_.stacks[it.stack]).count;
    }
    return faults;
  };
  const int faults = count_faults();
  exchange(first, second);
  for (auto& [stack, masses] : shifts) {
    for (const int leg : legs) {
      masses[leg] = mass_of(instance_.stack(stack), stowage_.stacks[stack], leg);
      masses[leg].add(borne_[stack][leg], -1);
    }
  }
  if (count_faults() > faults ||
      !std::ranges::all_of(legs, [&](int leg) { return bears(leg, shifts); })) {
    exchange(first, second);
    return false;
  }
  for (const auto& [stack, masses] : shifts) {
    for (const int leg : legs) add_mass(stack, leg, masses[leg]);
  }
  return true;
}

}  // namespace restow::vessel
