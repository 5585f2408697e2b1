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
///
/// A container aboard at the start comes off at the first port where its level is cut. That is
/// never after its destination; if it is before, it is a lift, and needs a segment for the rest.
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

/// The first port from `port` on at which `level` is cut.
[[nodiscard]] inline int next_cut(std::span<const std::uint8_t> profile, int level, int port) {
  while (profile[port] > level) ++port;
  return port;
}

/// The outline of a legal plan.
[[nodiscard]] Layout layout_of(const Hold& hold, const Plan& plan);

/// The linear program's solution in whole stacks. It is seldom feasible, but lacks few segments.
[[nodiscard]] Layout rounded_layout(const Hold& hold, const PatternLp& program, Random& random);

}  // namespace restow
