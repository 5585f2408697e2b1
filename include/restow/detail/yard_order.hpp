#pragma once

// Not part of the public interface.

#include <span>
#include <vector>

#include "restow/instance.hpp"

namespace restow::detail {

/// The order in which a constructive pass empties the yards: of the containers on top, the one with
/// the farthest destination, and on a tie the one in the lowest-numbered stack. It does not depend
/// on the ship, so every run shares it.
class YardOrder {
 public:
  explicit YardOrder(const Instance& instance);

  /// The destinations of the containers of `port`, as they are loaded.
  [[nodiscard]] std::span<const Port> destinations(int port) const { return ports_[port]; }

 private:
  std::vector<std::vector<Port>> ports_;
};

}  // namespace restow::detail
