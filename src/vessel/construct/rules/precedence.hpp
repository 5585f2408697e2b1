#pragma once

#include <algorithm>
#include <vector>

#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// Greater for what goes first: lifted cargo, far destinations, 20 ft, reefers, heavy boxes.
[[nodiscard]] inline std::uint64_t precedence(const PortCall& call, Container container) {
  const Gist& box = call.instance().gist(container);
  std::uint64_t key = box.origin != call.port() ? 1 : 0;
  key = key << 6 | box.destination;
  key = key << 2 | (box.length == 20 ? 2 : 0) | (box.reefer ? 1 : 0);
  key = key << 20 | box.weight;
  return key << 32 | ~static_cast<std::uint32_t>(container);
}

[[nodiscard]] inline Container container_of(std::uint64_t precedence) {
  return static_cast<Container>(~static_cast<std::uint32_t>(precedence));
}

/// What waits and is locked to no slot, in the order in which it goes.
[[nodiscard]] inline std::vector<Container> free_cargo(const PortCall& call) {
  std::vector<Container> cargo;
  for (const Container container : call.quayside().cargo()) {
    if (call.wants(container) && !call.is_locked(container)) cargo.push_back(container);
  }
  std::ranges::sort(cargo, std::greater{}, [&](Container it) { return precedence(call, it); });
  return cargo;
}

}  // namespace restow::vessel
