#include "paper/bound/program/coarse_lp.hpp"

#include <algorithm>
#include <numeric>

namespace restow {
namespace {

/// The coarse port of each port.
std::vector<int> merged_ports(const Instance& instance, int kept, std::span<const Split> splits) {
  constexpr int own_port = 5;  // the weight of a lift at a leg's end, against one a port further
  std::vector<std::int64_t> lifts_near(instance.legs());
  for (const Split& split : splits) {
    for (int leg = std::max(split.at - 2, 0); leg < std::min(split.at + 2, instance.legs()); ++leg)
      lifts_near[leg] += split.count * (leg == split.at || leg == split.at - 1 ? own_port : 1);
  }
  std::vector<int> room(instance.legs());
  for (int leg = 0; leg < instance.legs(); ++leg) {
    room[leg] = -instance.load(leg);
    for (int stack = 0; stack < instance.ship().stacks; ++stack)
      room[leg] += instance.capacity(stack, leg);
  }

  // Half go by their lifts, and the rest by their room.
  std::vector<int> legs(instance.legs());
  std::iota(legs.begin(), legs.end(), 0);
  const auto by_room = [&](int leg) { return room[leg]; };
  std::ranges::stable_sort(legs, {}, by_room);
  std::ranges::stable_sort(legs, std::greater{}, [&](int leg) { return lifts_near[leg]; });
  std::ranges::stable_sort(legs.begin() + kept / 2, legs.end(), {}, by_room);

  std::vector<int> port_of(instance.ports());
  for (const int leg : std::span(legs).first(kept)) port_of[leg + 1] = 1;
  std::partial_sum(port_of.begin(), port_of.end(), port_of.begin());
  return port_of;
}

Voyage coarse_voyage(const Relaxation& whole, std::span<const int> port_of) {
  Voyage voyage{.ports = port_of.back() + 1, .ship = whole.instance.ship()};
  voyage.onboard.stack_sizes = whole.instance.onboard().stack_sizes;
  for (const Port destination : whole.instance.onboard().destinations)
    voyage.onboard.destinations.push_back(static_cast<Port>(port_of[destination]));
  voyage.yards.resize(voyage.ports - 1);
  for_each_segment(whole.ports, [&](int from, int to) {
    if (port_of[from] == port_of[to]) return;
    std::vector<Port>& cargo = voyage.yards[port_of[from]].cargo.destinations;
    cargo.insert(cargo.end(), whole.demand(from, to), static_cast<Port>(port_of[to]));
  });
  return voyage;
}

}  // namespace

CoarseLp::CoarseLp(const Relaxation& whole, int legs, std::span<const Split> splits,
                   Supervisor& supervisor)
    : port_of_(merged_ports(whole.instance, legs, splits)),
      instance_(coarse_voyage(whole, port_of_)),
      program_(instance_, supervisor) {}

BySegment<double> CoarseLp::prices() const {
  const auto ports = static_cast<int>(port_of_.size());
  BySegment<double> prices(ports);
  for_each_segment(ports, [&](int from, int to) {
    prices(from, to) = program_.prices()(port_of_[from], port_of_[to]);
  });
  return prices;
}

}  // namespace restow
