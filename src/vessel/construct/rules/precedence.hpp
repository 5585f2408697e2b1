// The order in which a rule is shown the containers of a port: lifted cargo first, then far
// destinations, 20 ft, reefers and heavy boxes.

#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

inline constexpr int container_bits = 24;

/// The lower, the sooner the container comes in that port.
[[nodiscard]] inline std::uint64_t turn_of(const Gist& box, int port) {
  std::uint64_t key = box.origin != port ? 1 : 0;
  key = key << 6 | box.destination;
  key = key << 2 | (box.length == 20 ? 2 : 0) | (box.reefer ? 1 : 0);
  key = key << 24 | box.weight;
  return ~key << container_bits | box.container;
}

[[nodiscard]] std::vector<Container> in_turn(const Instance& instance, int port,
                                             std::span<const Container> cargo);

/// What waits and is locked to no slot, in turn.
[[nodiscard]] std::vector<Container> free_cargo(const PortCall& call);

/// Each port's own cargo in turn, which is the same for every pass.
class Precedence {
 public:
  explicit Precedence(const Instance& instance);

  [[nodiscard]] std::span<const Container> in(int port) const { return ports_[port]; }
  /// Its index in that list.
  [[nodiscard]] int rank(Container container) const { return ranks_[container]; }

 private:
  std::vector<std::vector<Container>> ports_;
  std::vector<int> ranks_;
};

}  // namespace restow::vessel
