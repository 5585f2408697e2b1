#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "bound/pattern_lp.hpp"
#include "optimize/hold.hpp"
#include "restow/plan.hpp"
#include "restow/random.hpp"

namespace restow {

/// A plan for the ship in outline: how each stack is worked and which lifts are made, but not which
/// container goes where. It is *feasible* if the stacks offer every segment that the cargo needs.
struct Layout {
  int ports = 0;
  std::vector<std::uint8_t> profiles;  // stack by stack
  std::vector<Split> splits;

  [[nodiscard]] std::span<std::uint8_t> profile(int stack) {
    return std::span(profiles).subspan(stack * ports, ports);
  }
  [[nodiscard]] std::span<const std::uint8_t> profile(int stack) const {
    return std::span(profiles).subspan(stack * ports, ports);
  }
};

/// The outline of a legal plan.
[[nodiscard]] Layout layout_of(const Hold& hold, const Plan& plan);

/// The linear program's solution in whole stacks. It is seldom feasible, but lacks few segments.
[[nodiscard]] Layout rounded_layout(const Hold& hold, const PatternLp& program, Random& random);

}  // namespace restow
