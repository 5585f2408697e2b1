#include "vessel/optimize/cost/ledger.hpp"

#include "vessel/bound/deadlines.hpp"
#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {
namespace {

/// By container: whether it arrives where it could not be put.
std::vector<bool> find_misplaced(const Instance& instance) {
  std::vector<bool> misplaced(instance.containers());
  ShipState ship(instance);
  for (const Container container : std::views::reverse(instance.cargo(aboard))) {
    const Box& box = instance.box(container);
    ship.take(container, box.place.stack, box.half);
    misplaced[container] = !ship.fits(container, box.place.stack, box.half);
  }
  return misplaced;
}

StackAccount open_account(const Instance& instance, int stack, const Rides& rides,
                          const Rides& arrival) {
  const Stack& limits = instance.stack(stack);
  StackAccount account;
  const std::vector<Carried> arrived = survey(instance, stack, arrival);
  if (std::ranges::any_of(arrived,
                          [&](const Carried& leg) { return faults_of(leg.load, limits) > 0; })) {
    for (const Carried& leg : arrived) account.tolerated.push_back(leg.load);
  }
  for (const Carried& carried : survey(instance, stack, rides)) {
    const auto leg = static_cast<int>(account.legs.size());
    // A start may be over the tiers, which no move would make it.
    constexpr float most = 100;
    account.legs.push_back(
        {carried.load, std::min(most, account.faults_on(leg, carried.load, limits))});
    if (account.legs.back().faults > 0) account.overloaded |= only(leg);
  }
  account.order = order_cost(rides, limits);
  return account;
}

}  // namespace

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

Ledger::Ledger(const Instance& voyage, Stowage start)
    : instance(&voyage), stowage(std::move(start)), covers(voyage.covers()) {
  const std::vector<bool> misplaced = find_misplaced(voyage);
  const Stowage arrival = arrival_stowage(voyage);
  for (int stack = 0; stack < voyage.stacks(); ++stack) {
    for (Ride& ride : stowage.stacks[stack]) {
      ride.misplaced = ride.arrived && misplaced[ride.container];
      for_each_port(ride.stays, [&](int port) {
        for (const int cover : voyage.covers_below(stack))
          covers[cover].calls[port].staying += lift_cost(ride);
      });
      for_each_port(ride.ends, [&](int port) {
        for (const int cover : voyage.covers_above(stack)) ++covers[cover].calls[port].moving;
      });
    }
    stacks.push_back(open_account(voyage, stack, stowage.stacks[stack], arrival.stacks[stack]));
  }
  for (CoverAccount& cover : covers) {
    for (int port = 0; port < voyage.ports(); ++port) cover.note(port);
  }
}

std::int64_t Ledger::lifts() const {
  std::int64_t lifts = 0;
  for (const StackAccount& stack : stacks) lifts += stack.order.lifts;
  for (const Rides& rides : stowage.stacks)
    lifts += std::ranges::count_if(rides, [](const Ride& ride) { return ride.cut; });
  for (const CoverAccount& cover : covers)
    for_each_port(cover.clashing, [&](int port) { lifts += cover.calls[port].staying; });
  return lifts;
}

}  // namespace restow::vessel
