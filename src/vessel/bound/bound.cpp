#include "restow/vessel/bound.hpp"

#include <algorithm>
#include <numeric>

#include "shared/run/supervisor.hpp"
#include "vessel/bound/deadlines.hpp"
#include "vessel/bound/room.hpp"
#include "vessel/model/capacity.hpp"
#include "vessel/model/placement.hpp"

namespace restow::vessel {
namespace {

/// The most that the stacks could ever hold. What is aboard may stay beyond their limits.
Capacity utmost_capacity(const Instance& instance) {
  auto [teu, plugs] = capacity_of(instance.voyage().vessel);
  for (const Container container : instance.cargo(aboard)) {
    const Box& box = instance.box(container);
    const Stack& stack = instance.stack(box.place.stack);
    if (box.place.tier >= stack.tiers || (stack.halves == 1 && box.half != Half::fore))
      teu += box.length / 20;
    if (box.reefer && (stack.plugs_in(box.place.tier, box.half) < (box.length == 20 ? 2 : 1) ||
                       box.place.tier >= stack.tiers || stack.halves == 1))
      ++plugs;
  }
  return {teu, plugs};
}

/// Whether any stack could take the container, with nothing else in it.
bool has_a_stack(const Instance& instance, Container container) {
  const Gist& box = instance.gist(container);
  const Load load = Piece::of(box, box.length == 40 ? Half::both : Half::fore).load();
  // Each search starts elsewhere, so that a run of unsuited stacks does not slow them all.
  for (int step = 0; step < instance.stacks(); ++step) {
    const int stack = (container + step) % instance.stacks();
    if (instance.admits(stack, container) && is_within(load, instance.stack(stack))) return true;
  }
  return false;
}

/// Units of cargo, by origin and destination.
using Demand = std::vector<std::vector<std::int64_t>>;

std::int64_t on_leg(const Demand& demand, int leg) {
  std::int64_t sum = 0;
  for (const auto& from_one_port : std::span(demand).first(leg + 1))
    sum = std::reduce(from_one_port.begin() + leg + 1, from_one_port.end(), sum);
  return sum;
}

/// The fewest units to leave out so that no leg has more than `capacity`. Whenever a leg is over,
/// it is best to leave out those that are bound farthest.
std::int64_t least_refused(const Demand& demand, std::int64_t capacity) {
  std::vector<std::int64_t> carried(demand.size());  // by destination
  std::int64_t refused = 0;
  for (std::size_t leg = 0; leg + 1 < demand.size(); ++leg) {
    std::int64_t room = capacity;
    for (std::size_t port = leg + 1; port < demand.size(); ++port) {
      const std::int64_t wanted = carried[port] + demand[leg][port];
      carried[port] = std::min(wanted, room);
      room -= carried[port];
      refused += wanted - carried[port];
    }
  }
  return refused;
}

}  // namespace

std::vector<Port> deadlines(const Instance& instance) {
  std::vector<Port> deadline(instance.destinations().begin(), instance.destinations().end());
  std::vector<std::vector<Container>> piles(instance.stacks());
  for (const Container container : instance.cargo(aboard))
    piles[instance.box(container).place.stack].push_back(container);

  const auto never = static_cast<Port>(instance.ports());
  std::vector<Port> opened_by(instance.covers(), never);
  for (const int stack : instance.upwards()) {
    Port cleared_by = never;
    for (const int cover : instance.covers_below(stack))
      cleared_by = std::min(cleared_by, opened_by[cover]);
    std::array<Port, 2> columns{cleared_by, cleared_by};
    for (const Container container : piles[stack]) {
      Port& latest = deadline[container];
      const Box& box = instance.box(container);
      if (box.slot.given() && (box.slot != box.place || box.slot_half != box.half)) latest = 0;
      for (const int column : columns_of(box.half)) latest = std::min(latest, columns[column]);
      for (const int column : columns_of(box.half)) columns[column] = latest;
      for (const int cover : instance.covers_above(stack))
        opened_by[cover] = std::min(opened_by[cover], latest);
    }
  }
  return deadline;
}

std::int64_t forced_lifts(const Instance& instance) {
  const std::vector<Port> deadline = deadlines(instance);
  return std::ranges::count_if(instance.cargo(aboard), [&](Container container) {
    return deadline[container] < instance.box(container).destination;
  });
}

Bound lower_bound(const Instance& instance, const Control& control) {
  Supervisor clock({.time_limit = control.time_limit, .stop = control.stop});
  const std::int64_t forced = forced_lifts(instance);
  // An empty ship nearly always has room without a lift, and an overbooked one never has.
  if (instance.cargo(aboard).empty() || least_ashore(instance) > 0) return {forced};
  return {std::max(forced, lifts_for_room(instance, clock)), clock.stop_reason()};
}

std::int64_t least_ashore(const Instance& instance) {
  std::int64_t unsuited = 0;
  Demand teu(instance.ports(), std::vector<std::int64_t>(instance.ports()));
  Demand forties = teu;
  Demand reefers = teu;
  for (Container container = 0; container < instance.containers(); ++container) {
    const Gist& box = instance.gist(container);
    if (box.origin != aboard && !has_a_stack(instance, container)) {
      ++unsuited;
      continue;
    }
    forties[std::max<int>(box.origin, 0)][box.destination] += box.length / 40;
    teu[std::max<int>(box.origin, 0)][box.destination] += box.length / 20;
    reefers[std::max<int>(box.origin, 0)][box.destination] += box.reefer ? 1 : 0;
  }
  const Capacity capacity = utmost_capacity(instance);
  std::int64_t least =
      std::max((least_refused(teu, capacity.teu) + 1) / 2, least_refused(reefers, capacity.plugs));
  // Each container that stays ashore frees one TEU, and a 40 ft one more.
  for (int leg = 0; leg < instance.legs(); ++leg)
    least = std::max(least, on_leg(teu, leg) - capacity.teu - on_leg(forties, leg));
  return unsuited + least;
}

}  // namespace restow::vessel
