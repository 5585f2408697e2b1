#include "paper/optimize/layout/ship_space.hpp"

#include "paper/model/aboard.hpp"

namespace restow {
namespace {

int useful_depth(const Instance& instance) {
  constexpr int least_depth = 16;  // small ships are left as they are
  constexpr int spare_factor = 4;
  if (instance.ship().height_limit == HeightLimit::level) return instance.ship().tiers;
  int peak = 0;
  for (int leg = 0; leg < instance.legs(); ++leg) peak = std::max(peak, instance.load(leg));
  for (int depth = least_depth; depth < instance.ship().tiers; depth *= 2) {
    int slots = 0;
    for (int stack = 0; stack < instance.ship().stacks; ++stack) {
      slots += std::min(depth, instance.ceiling(stack) - instance.floor(stack));
    }
    if (slots >= spare_factor * peak) return depth;
  }
  return instance.ship().tiers;
}

}  // namespace

ShipSpace::ShipSpace(const Instance& instance, Depth wanted)
    : instance_(instance), demand_(yard_demand(instance)), aboard_(cargo_aboard(instance)) {
  const int depth = wanted == Depth::useful ? useful_depth(instance) : instance.ship().tiers;
  whole_ = depth == instance.ship().tiers;
  for (int stack = 0; stack < stacks(); ++stack) {
    const auto height = static_cast<int>(aboard_[stack].size());
    int levels = height;
    capacities_.push_back(static_cast<std::uint8_t>(height));
    for (int leg = 0; leg < instance.legs(); ++leg) {
      const int capacity = std::min(instance.capacity(stack, leg), std::max(depth, height));
      capacities_.push_back(static_cast<std::uint8_t>(capacity));
      levels = std::max(levels, capacity);
    }
    capacities_.push_back(0);
    first_shelf_.push_back(first_shelf_.back() + levels);
  }
}

}  // namespace restow
