#include "paper/model/aboard.hpp"

namespace restow {

std::vector<int> heights_aboard(const Instance& instance) {
  std::vector<int> heights = instance.onboard().stack_sizes;
  heights.resize(instance.ship().stacks);
  return heights;
}

std::vector<std::span<const Port>> cargo_aboard(const Instance& instance) {
  std::vector<std::span<const Port>> stacks;
  std::span<const Port> rest = instance.onboard().destinations;
  for (const int height : heights_aboard(instance)) {
    stacks.push_back(rest.first(height));
    rest = rest.subspan(height);
  }
  return stacks;
}

}  // namespace restow
