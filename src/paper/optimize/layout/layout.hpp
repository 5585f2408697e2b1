#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "paper/optimize/layout/ship_space.hpp"
#include "restow/plan.hpp"

namespace restow {

/// A plan for the ship in outline: how each stack is worked and which lifts are made, but not which
/// container goes where. It is *feasible* if the stacks offer every segment that the cargo needs.
struct Layout {
  Layout() = default;
  /// Every stack is emptied in every port, and nothing is lifted.
  explicit Layout(const ShipSpace& space);

  /// Lowers the profiles where the space is shallower than the ship.
  void fit_to(const ShipSpace& space);

  [[nodiscard]] std::span<std::uint8_t> profile(int stack) {
    return std::span(profiles).subspan(stack * ports, ports);
  }
  [[nodiscard]] std::span<const std::uint8_t> profile(int stack) const {
    return std::span(profiles).subspan(stack * ports, ports);
  }

  int ports = 0;
  std::vector<std::uint8_t> profiles;  // stack by stack
  std::vector<Split> splits;
};

/// The outline of a legal plan.
[[nodiscard]] Layout layout_of(const ShipSpace& space, const Plan& plan);

}  // namespace restow
