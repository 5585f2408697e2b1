#include "vessel/construct/stowage/stand_ins.hpp"

#include <bit>
#include <map>
#include <utility>

#include "vessel/construct/stowage/order_faults.hpp"

namespace restow::vessel {
namespace {

constexpr int key_field = 20;  // bits

Container container_in(std::uint64_t key) {
  return static_cast<Container>(key % (1 << key_field));
}

/// By container: a number for its destination and its kind.
std::vector<int> kinds_in(const Instance& instance) {
  std::map<std::pair<int, decltype(kind_of(Box{}))>, int> numbers;
  // By destination, length and plug. It spares a look at most boxes.
  std::vector<int> ordinary(4 * static_cast<std::size_t>(instance.ports()), -1);
  std::vector<int> kinds(instance.containers());
  for (Container container = 0; container < instance.containers(); ++container) {
    const Gist& it = instance.gist(container);
    const bool special =
        !it.stackable || it.zone != 0 || it.pinned || it.overhangs || it.dangerous || it.locked;
    int& kind =
        special ? kinds[container]
                : ordinary[4 * it.destination + (it.length == 20 ? 2 : 0) + (it.reefer ? 1 : 0)];
    if (special || kind < 0)
      kind = numbers.try_emplace({it.destination, kind_of(instance.box(container))}, numbers.size())
                 .first->second;
    kinds[container] = kind;
  }
  return kinds;
}

}  // namespace

StandIns::StandIns(const Instance& instance, Stowage& stowage)
    : instance_(instance),
      stowage_(stowage),
      kinds_(kinds_in(instance)),
      rides_(instance.containers()),
      masses_(instance.legs(), Mass::of_light_ship(instance.voyage().vessel)),
      borne_(instance.stacks()),
      strains_(instance.legs()),
      pools_(instance.containers()) {
  for (int kind = kinds_.empty() ? -1 : std::ranges::max(kinds_); kind >= 0; --kind)
    uncovered_.push_back(
        {Keys(&nodes_), Keys(&nodes_), Keys(&nodes_), Keys(&nodes_), Keys(&nodes_)});

  if (instance.judged_legs() > 0)
    loadings_.assign(instance.judged_legs(), model_.emplace(instance.voyage().vessel).light_ship());
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    loads_.push_back(loads_of(instance, stowage.stacks[stack]));
    borne_[stack].resize(instance.legs());
    for (int index = 0; index < std::ssize(stowage.stacks[stack]); ++index)
      rides_[stowage.stacks[stack][index].container].push_back({stack, index});
  }

  weigh_all();
  for (std::size_t leg = 0; leg < std::min(loadings_.size(), stowage.ballast.size()); ++leg)
    loadings_[leg] = model_->ballasted(loadings_[leg], stowage.ballast[leg]);
}

void StandIns::weigh_all() {
  std::vector<Mass> masses(instance_.legs());
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    weigh(instance_.stack(stack), stowage_.stacks[stack], between(0, instance_.legs()), masses);
    for (int leg = 0; leg < instance_.legs(); ++leg) {
      masses[leg].add(borne_[stack][leg], -1);
      add_mass(stack, leg, masses[leg]);
    }
  }
}

void StandIns::rewind() {
  for (const auto& [first, second] : std::views::reverse(exchanged_)) exchange(first, second);
  mark();
  weigh_all();
}

void StandIns::add_mass(int stack, int leg, const Mass& mass) {
  borne_[stack][leg].add(mass);
  masses_[leg].add(mass);
  if (leg < std::ssize(loadings_)) model_->add_cargo(loadings_[leg], stack, mass);
  strains_[leg].reset();
}

StandIns::Key StandIns::key_of(Container container) const {
  const Gist& it = instance_.gist(container);
  return (static_cast<Key>(it.weight) << key_field | it.height) << key_field | container;
}

void StandIns::clear() {
  for (Keys& keys : std::views::join(uncovered_)) keys.clear();
  std::ranges::fill(pools_, 0);
}

void StandIns::join(Container container, Pool pool) {
  uncovered_[kinds_[container]][index_of(pool)].insert(key_of(container));
  pools_[container] |= static_cast<std::uint8_t>(1 << index_of(pool));
}

void StandIns::add(Container container, Pool pool, bool pressing) {
  join(container, pool);
  if (pressing) join(container, Pool::pressing);
  if (pool == Pool::gating) join(container, Pool::blocking);
  if (pool != Pool::ground && !stowage_.unsettled.empty() && stowage_.unsettled[container])
    join(container, Pool::unsettled);
}

void StandIns::remove(Container container) {
  for (unsigned pools = std::exchange(pools_[container], 0); pools != 0; pools &= pools - 1)
    uncovered_[kinds_[container]][std::countr_zero(pools)].erase(key_of(container));
}

bool StandIns::replace(Container buried, Pool pool, Kilograms tolerance) {
  constexpr int most_tries = 12;  // further ones differ more in weight, so they do harm as well
  const Keys& keys = uncovered_[kinds_[buried]][index_of(pool)];
  if (keys.empty()) return false;
  const Key like = key_of(buried) >> key_field;
  const Kilograms weight = instance_.gist(buried).weight;
  auto heavier = keys.lower_bound(like << key_field);
  auto lighter = std::make_reverse_iterator(heavier);
  const auto distance = [&](const auto& at, const auto& end) {
    return at == end ? unlimited + 1
                     : std::abs(static_cast<Kilograms>(*at >> 2 * key_field) - weight);
  };
  for (int tries = 0; tries < most_tries; ++tries) {
    const int up = distance(heavier, keys.end());
    const int down = distance(lighter, keys.rend());
    if (std::min(up, down) > tolerance) break;
    const Key other = up <= down ? *heavier++ : *lighter++;
    const bool same = other >> key_field == like;
    if (same) exchange(buried, container_in(other));
    if (same || (tolerance > 0 && exchange_if_harmless(buried, container_in(other)))) {
      exchanged_.emplace_back(buried, container_in(other));
      return true;
    }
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
[[gnu::flatten]] bool StandIns::can_take_over(Container taker, Container giver) const {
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

/// Whether the ship is as balanced on that leg if the shifts come about.
bool StandIns::stays_balanced(int leg) const {
  Mass mass = masses_[leg];
  for (const Shift& it : shifts_) mass.add(it.masses[leg]);
  return is_balanced(instance_, leg, mass) || !is_balanced(instance_, leg, masses_[leg]);
}

bool StandIns::stays_seaworthy(int leg) {
  if (leg >= std::ssize(loadings_)) return true;
  trial_ = loadings_[leg];
  for (const Shift& it : shifts_) model_->add_cargo(trial_, it.stack, it.masses[leg]);
  const double strain = model_->strain(trial_);
  if (strain == 0) return true;
  if (!strains_[leg]) strains_[leg] = model_->strain(loadings_[leg]);
  if (strain <= strains_[leg]) return true;
  tightest_leg_ = leg;
  return false;
}

bool StandIns::exchange_if_harmless(Container first, Container second) {
  if (!can_take_over(first, second) || !can_take_over(second, first)) return false;
  const Gist& box = instance_.gist(first);
  const int end = instance_.voyage().balance.empty() && !model_ ? box.origin : box.destination;
  const auto legs = std::views::iota(int{box.origin}, end);
  shifts_.clear();
  shifted_.resize((rides_[first].size() + rides_[second].size()) * instance_.legs());
  for (const Container container : {first, second}) {
    for (const Slot slot : rides_[container]) {
      if (std::ranges::count(shifts_, slot.stack, &Shift::stack) == 0)
        shifts_.push_back(
            {slot.stack, std::span(shifted_).subspan(shifts_.size() * instance_.legs())});
    }
  }
  const auto count_faults = [&] {
    int faults = 0;
    for (const Shift& it : shifts_) {
      // Containers of one kind differ to no other rule of order.
      if (instance_.weight_step(it.stack) != unlimited)
        faults += order_faults(instance_, it.stack, stowage_.stacks[it.stack]).count;
    }
    return faults;
  };
  const int faults = count_faults();
  const int tightest = tightest_leg_;
  exchange(first, second);
  for (const auto& [stack, masses] : shifts_) {
    weigh(instance_.stack(stack), stowage_.stacks[stack], between(box.origin, end), masses);
    for (const int leg : legs) masses[leg].add(borne_[stack][leg], -1);
  }
  if (count_faults() > faults ||
      !std::ranges::all_of(legs, [&](int leg) { return stays_balanced(leg); }) ||
      (tightest >= box.origin && tightest < end && !stays_seaworthy(tightest)) ||
      !std::ranges::all_of(legs,
                           [&](int leg) { return leg == tightest || stays_seaworthy(leg); })) {
    exchange(first, second);
    return false;
  }
  for (const auto& [stack, masses] : shifts_) {
    for (const int leg : legs) add_mass(stack, leg, masses[leg]);
  }
  return true;
}

}  // namespace restow::vessel
