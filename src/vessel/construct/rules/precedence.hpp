// The order in which a rule is shown the containers of a port.

#pragma once

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <vector>

#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// A container's turn, which is the greater the sooner it comes. Lifted cargo goes first, then far
/// destinations, 20 ft, reefers and heavy boxes.
enum class Turn : std::uint64_t {};

[[nodiscard]] inline Turn turn_of(const PortCall& call, Container container) {
  const Gist& box = call.instance().gist(container);
  std::uint64_t key = box.origin != call.port() ? 1 : 0;
  key = key << 6 | box.destination;
  key = key << 2 | (box.length == 20 ? 2 : 0) | (box.reefer ? 1 : 0);
  key = key << 20 | box.weight;
  return Turn{key << 32 | ~static_cast<std::uint32_t>(container)};
}

[[nodiscard]] inline Container container_of(Turn turn) {
  return static_cast<Container>(~static_cast<std::uint32_t>(turn));
}

/// Of those that wait, with the soonest first.
[[nodiscard]] inline std::vector<Turn> turns_of(const PortCall& call,
                                                std::span<const Container> cargo) {
  std::vector<Turn> turns;
  turns.reserve(cargo.size());
  for (const Container container : cargo) {
    if (call.wants(container)) turns.push_back(turn_of(call, container));
  }
  boost::sort::pdqsort_branchless(turns.begin(), turns.end(), std::greater{});
  return turns;
}

/// What waits and is locked to no slot, in the order in which it goes.
[[nodiscard]] inline std::vector<Container> free_cargo(const PortCall& call) {
  std::vector<Container> cargo;
  for (const Turn turn : turns_of(call, call.quayside().cargo())) {
    if (!call.is_locked(container_of(turn))) cargo.push_back(container_of(turn));
  }
  return cargo;
}

}  // namespace restow::vessel
