#include "vessel/construct/stowage/stowage.hpp"

#include "shared/model/actions.hpp"
#include "vessel/bound/deadlines.hpp"

namespace restow::vessel {
namespace {

bool may_go_into(const Instance& instance, Container container, int port, Slot slot) {
  const Gist& box = instance.gist(container);
  return slot.stack >= 0 && slot.stack < instance.stacks() &&
         slot.tier < instance.stack(slot.stack).tiers && instance.admits(slot.stack, container) &&
         (!box.locked || port != std::max<int>(box.origin, 0) ||
          instance.box(container).slot == slot);
}

/// A 20 ft keeps the half that a plan gave it, unless its lock or the stack says otherwise.
void take_half(Ride& ride, const Stack& stack, Half half) {
  if (ride.twenty() && half == Half::aft && !ride.locked() && stack.halves == 2) ride.half = half;
}

/// Its stack, or the shore if that can never take it.
Rides& place_for_locked(const Instance& instance, const Ride& ride, Stowage& stowage) {
  const Slot slot = instance.box(ride.container).slot;
  return may_go_into(instance, ride.container, ride.from, slot) ? stowage.stacks[slot.stack]
                                                                : stowage.ashore;
}

}  // namespace

Ride Ride::of(const Instance& instance, Container container, int from, int to) {
  const Gist& box = instance.gist(container);
  const Box& details = instance.box(container);  // which is seldom in the cache
  const Half usual = box.length == 40 ? Half::both : Half::fore;
  Ride ride{Piece::of(box, from == aboard ? details.half : usual)};
  ride.container = container;
  if (box.locked) ride.locked_tier = static_cast<std::int8_t>(details.slot.tier);
  ride.arrived = from == aboard;
  ride.resumed = from != box.origin;
  ride.cut = to != box.destination;
  ride.set_span(std::max(from, 0), to);
  if (ride.locked() && !ride.arrived) ride.half = details.slot_half;
  return ride;
}

Stowage stowage_of(const Instance& instance, const Plan& plan, bool places_locked) {
  Stowage stowage{std::vector<Rides>(instance.stacks())};
  std::vector<Slot> latest(instance.containers());  // each container's ride, by stack and index
  const auto board = [&](Container container, int from, int stack) -> Ride& {
    latest[container] = {stack, static_cast<int>(stowage.stacks[stack].size())};
    return stowage.stacks[stack].emplace_back(
        Ride::of(instance, container, from, instance.gist(container).destination));
  };
  std::vector<int> ashore_in(instance.containers());  // the port, or `aboard`
  for (Container container = 0; container < instance.containers(); ++container)
    ashore_in[container] = instance.box(container).origin;
  for (const Container container : instance.cargo(aboard))
    board(container, aboard, instance.box(container).place.stack);

  for (int port = 0; port < instance.ports(); ++port) {
    for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
      const auto& [action, container, from, to] = plan.ports[port][index];
      if (container < 0 || container >= instance.containers()) continue;
      if (puts_aboard(action) && ashore_in[container] == port &&
          may_go_into(instance, container, port, to)) {
        take_half(board(container, port, to.stack), instance.stack(to.stack),
                  plan.half(port, index));
        ashore_in[container] = aboard;
      } else if (action == Action::lift && ashore_in[container] == aboard) {
        Ride& ride = stowage.stacks[latest[container].stack][latest[container].tier];
        if (port >= ride.to || (port == ride.from && !ride.arrived)) continue;
        ride.cut = true;
        ride.set_span(ride.from, ashore_in[container] = port);
      }
    }
  }
  for (Container container = 0; container < instance.containers(); ++container) {
    if (ashore_in[container] == aboard) continue;
    const Ride ride =
        Ride::of(instance, container, ashore_in[container], instance.box(container).destination);
    (places_locked && ride.locked() ? place_for_locked(instance, ride, stowage) : stowage.ashore)
        .push_back(ride);
  }
  stowage.ballast = plan.ballast;
  return stowage;
}

Stowage arrival_stowage(const Instance& instance) {
  const std::vector<Port> deadline = deadlines(instance);
  Stowage stowage{std::vector<Rides>(instance.stacks())};
  for (const Container container : instance.cargo(aboard))
    stowage.stacks[instance.box(container).place.stack].push_back(
        Ride::of(instance, container, aboard, deadline[container]));
  for (Container container = 0; container < instance.containers(); ++container) {
    const Gist& box = instance.gist(container);
    const int from = box.origin == aboard ? deadline[container] : box.origin;
    if (from >= box.destination) continue;
    const Ride ride = Ride::of(instance, container, from, box.destination);
    if (!ride.locked()) stowage.ashore.push_back(ride);
  }
  for (int port = 0; port < instance.legs(); ++port) {
    for (const Container container : instance.locked(port)) {
      const Box& box = instance.box(container);
      if (box.origin == aboard && deadline[container] > 0) continue;
      const Ride ride = Ride::of(instance, container, port, box.destination);
      place_for_locked(instance, ride, stowage).push_back(ride);
    }
  }
  return stowage;
}

std::vector<Load> loads_of(const Instance& instance, const Rides& rides) {
  std::vector<Load> loads(instance.legs());
  for (const Ride& ride : rides) {
    const Load load = ride.load();
    for (int leg = ride.from; leg < ride.to; ++leg) loads[leg].add(load);
  }
  return loads;
}

void weigh(const Stack& stack, const Rides& rides, PortSet legs, std::span<Mass> masses) {
  PortSet changed = ~(legs << 1);  // the legs that may differ from the one before
  for (const Ride& ride : rides) changed |= ride.ends;
  changed &= legs;
  struct Sums {
    std::array<Millimetres, 2> heights;
    std::int64_t weight;
    std::int64_t moment;  // about the base, in kilograms and half millimetres
  };
  std::array<Sums, limits::ports> sums;  // of those legs
  for_each_port(changed, [&](int leg) { sums[leg] = {}; });
  for (const Ride& ride : rides) {
    for_each_port(ride.legs() & changed, [&](int leg) {
      auto& [heights, weight, moment] = sums[leg];
      weight += ride.weight;
      moment += std::int64_t{ride.weight} * (2 * rest_on(heights, ride.half) + ride.height);
      heights[0] += ride.half != Half::aft ? ride.height : 0;
      heights[1] += ride.half != Half::fore ? ride.height : 0;
    });
  }
  Mass mass;
  for_each_port(legs, [&](int leg) {
    if ((changed & only(leg)) != 0)
      mass = Mass::over(stack.base, sums[leg].weight, sums[leg].moment);
    masses[leg] = mass;
  });
}

std::vector<Mass> masses_of(const Instance& instance, const Stowage& stowage) {
  std::vector<Mass> masses(instance.legs(), Mass::of_light_ship(instance.voyage().vessel));
  std::vector<Mass> borne(instance.legs());
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    weigh(instance.stack(stack), stowage.stacks[stack], between(0, instance.legs()), borne);
    for (int leg = 0; leg < instance.legs(); ++leg) masses[leg].add(borne[leg]);
  }
  return masses;
}

std::vector<Loading> loadings_of(const Instance& instance, const StabilityModel& model,
                                 const Stowage& stowage) {
  std::vector<Loading> loadings(instance.judged_legs(), model.light_ship());
  std::vector<Mass> borne(instance.legs());
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    weigh(instance.stack(stack), stowage.stacks[stack], between(0, instance.judged_legs()), borne);
    for (int leg = 0; leg < instance.judged_legs(); ++leg)
      model.add_cargo(loadings[leg], stack, borne[leg]);
  }
  return loadings;
}

}  // namespace restow::vessel
