#include "paper/optimize/layout/layout.hpp"

#include <algorithm>

#include "paper/model/stays.hpp"

namespace restow {

Layout::Layout(const ShipSpace& space)
    : ports(space.ports()), profiles(space.stacks() * space.ports()) {}

void Layout::fit_to(const ShipSpace& space) {
  for (int stack = 0; stack < space.stacks(); ++stack) {
    for (int port = 0; port < ports; ++port) {
      std::uint8_t& kept = profile(stack)[port];
      kept = static_cast<std::uint8_t>(std::min<int>(kept, space.headroom(stack, port)));
    }
  }
}

Layout layout_of(const ShipSpace& space, const Plan& plan) {
  const Instance& instance = space.instance();
  Layout layout(space);
  std::vector<BySegment<int>> lifts(space.ports(), BySegment<int>(space.ports()));  // by port
  for_each_stay(instance, plan, [&](const Stay& stay) {
    for (int port = stay.from + 1; port < stay.to; ++port) ++layout.profile(stay.slot.stack)[port];
    const int destination = instance.destination(stay.container);
    if (stay.to < destination && stay.from != Stay::aboard)
      ++lifts[stay.to](stay.from, destination);
  });
  for (int port = 0; port < instance.legs(); ++port) {
    for_each_segment(space.ports(), [&](int from, int to) {
      if (lifts[port](from, to) > 0)
        layout.splits.push_back({from, port, to, lifts[port](from, to)});
    });
  }
  layout.fit_to(space);
  return layout;
}

}  // namespace restow
