#pragma once

#include <algorithm>
#include <cstdint>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

struct Capacity {
  std::int64_t teu = 0;
  std::int64_t plugs = 0;
};

[[nodiscard]] inline Capacity capacity_of(const Vessel& vessel) {
  Capacity capacity;
  for (const Stack& stack : vessel.stacks) {
    capacity.teu += stack.tiers * stack.halves;
    for (int tier = 0; tier < stack.tiers; ++tier)
      capacity.plugs += std::min(stack.plugs_in(tier), stack.halves);
  }
  return capacity;
}

}  // namespace restow::vessel
