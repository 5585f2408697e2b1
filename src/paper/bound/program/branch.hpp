#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "paper/bound/relaxation.hpp"

namespace restow {

/// A tier and a run of ports. In every layout a whole number of stacks leave the tier undisturbed
/// through those ports; in the linear program's solution it may be a fraction.
struct Window {
  int tier = 0;
  int first = 0;  // ports, strictly within the voyage
  int last = 0;

  bool operator==(const Window&) const = default;

  /// The stacks that do so in one copy of a pattern.
  [[nodiscard]] int stacks_in(const Relaxation& problem, int block,
                              std::span<const std::uint8_t> profiles) const {
    int stacks = 0;
    for (const int stack : problem.blocks[block].members()) {
      const int level = tier - problem.instance.floor(stack);
      if (level >= 0 && level < std::ranges::min(profiles.subspan(first, last - first + 1)))
        ++stacks;
      profiles = profiles.subspan(problem.ports);
    }
    return stacks;
  }
};

/// Keeps to the layouts with at least `stacks` in the window, or with `sign` -1, at most.
struct Branch {
  Window window;
  int sign = 1;
  int stacks = 0;

  bool operator==(const Branch&) const = default;
};

}  // namespace restow
