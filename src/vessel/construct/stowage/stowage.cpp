#include "vessel/construct/stowage/stowage.hpp"

#include "shared/model/actions.hpp"
#include "vessel/bound/deadlines.hpp"

namespace restow::vessel {

Ride Ride::of(const Instance& instance, Container container, int from, int to) {
  const Box& box = instance.box(container);
  const Half usual = box.length == 40 ? Half::both : Half::fore;
  Ride ride{Piece::of(box, from == aboard ? box.half : usual)};
  ride.container = container;
  ride.arrived = from == aboard;
  ride.resumed = from != box.origin;
  ride.cut = to != box.destination;
  ride.set_span(std::max(from, 0), to);
  return ride;
}

Stowage stowage_of(const Instance& instance, const Plan& plan) {
  Stowage stowage{std::vector<Rides>(instance.stacks())};
  std::vector<Slot> latest(instance.containers());  // each container's ride, by stack and index
  const auto board = [&](Container container, int from, int stack) -> Ride& {
    latest[container] = {stack, static_cast<int>(stowage.stacks[stack].size())};
    return stowage.stacks[stack].emplace_back(
        Ride::of(instance, container, from, instance.box(container).destination));
  };
  std::vector<int> ashore_in(instance.containers());  // the port, or `aboard`
  for (Container container = 0; container < instance.containers(); ++container)
    ashore_in[container] = instance.box(container).origin;
  for (const Container container : instance.cargo(aboard))
    board(container, aboard, instance.box(container).place.stack);

  for (int port = 0; port < instance.ports(); ++port) {
    for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
      const auto& [action, container, from, to] = plan.ports[port][index];
      const bool stows = puts_aboard(action);
      if (stows && ashore_in[container] == port && to.stack >= 0 && to.stack < instance.stacks()) {
        Ride& ride = board(container, port, to.stack);
        if (ride.twenty() && plan.half(port, index) == Half::aft) ride.half = Half::aft;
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
    if (ashore_in[container] != aboard)
      stowage.ashore.push_back(
          Ride::of(instance, container, ashore_in[container], instance.box(container).destination));
  }
  return stowage;
}

Stowage arrival_stowage(const Instance& instance) {
  const std::vector<Port> deadline = deadlines(instance);
  Stowage stowage{std::vector<Rides>(instance.stacks())};
  for (const Container container : instance.cargo(aboard))
    stowage.stacks[instance.box(container).place.stack].push_back(
        Ride::of(instance, container, aboard, deadline[container]));
  for (Container container = 0; container < instance.containers(); ++container) {
    const Box& box = instance.box(container);
    const int from = box.origin == aboard ? deadline[container] : box.origin;
    if (from < box.destination)
      stowage.ashore.push_back(Ride::of(instance, container, from, box.destination));
  }
  return stowage;
}

std::vector<Carried> survey(const Instance& instance, int stack, const Rides& rides) {
  std::vector<Carried> legs(instance.legs());
  for (const Ride ride : rides) {
    const Load load = ride.load();
    for (int leg = ride.from; leg < ride.to; ++leg) {
      legs[leg].mass.add(mass_on(instance.stack(stack), legs[leg].load.height, ride.half,
                                 ride.height, ride.weight));
      legs[leg].load.add(load);
    }
  }
  return legs;
}

std::vector<Mass> masses_of(const Instance& instance, const Stowage& stowage) {
  std::vector<Mass> masses(instance.legs(), Mass::of_light_ship(instance.voyage().vessel));
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    const std::vector<Carried> legs = survey(instance, stack, stowage.stacks[stack]);
    for (int leg = 0; leg < instance.legs(); ++leg) masses[leg].add(legs[leg].mass);
  }
  return masses;
}

}  // namespace restow::vessel
