#pragma once

// Not part of the public interface.

#include <span>
#include <vector>

#include "restow/instance.hpp"

namespace restow::detail {

/// The order in which a constructive pass empties the yards: of the containers on top, the one with
/// the farthest destination, and on a tie the one in the lowest-numbered stack. It does not depend
/// on the ship, so every run shares it.
///
/// No search is needed. Once a stack has the turn it keeps it until a nearer destination shows, so
/// it leaves in *bursts*, and the order is a counting sort of those by the destination on top.
class YardOrder {
 public:
  /// Containers that are loaded one after another, from the top down.
  struct Burst {
    int top;  // its index in the yard
    int size;
  };

  struct Sequence {
    std::vector<Port> destinations{};
    int opening = 0;  // so many at the start are for the last port.
    std::vector<Burst> bursts{};
  };

  explicit YardOrder(const Instance& instance);

  [[nodiscard]] const Sequence& in(int port) const { return ports_[port]; }

 private:
  std::vector<Sequence> ports_;
};

}  // namespace restow::detail
