#include "bound/segments.hpp"

namespace restow {

std::vector<std::span<const Port>> cargo_aboard(const Instance& instance) {
  std::vector<std::span<const Port>> stacks;
  std::span<const Port> rest = instance.onboard().destinations;
  for (const int height : instance.onboard().stack_sizes) {
    stacks.push_back(rest.first(height));
    rest = rest.subspan(height);
  }
  stacks.resize(instance.ship().stacks);
  return stacks;
}

BySegment<int> yard_demand(const Instance& instance) {
  BySegment<int> demand(instance.ports());
  for (int port = 0; port < instance.legs(); ++port) {
    for (const Port destination : instance.yard(port).cargo.destinations)
      ++demand(port, destination);
  }
  return demand;
}

}  // namespace restow
