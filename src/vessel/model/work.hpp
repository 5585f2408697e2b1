// The terms of docs/workability.md, for the checker that counts and the search that improves.

#pragma once

#include <algorithm>
#include <ranges>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// A container on deck that outweighs the one under it by more is *top-heavy*.
inline constexpr Kilograms top_heavy_step = 5000;
/// A deck stack that rises further above each of its neighbours is a *tower*.
inline constexpr int tower_tiers = 3;

/// The parts of a vessel that a terminal's work is counted by.
struct WorkMap {
  explicit WorkMap(const Instance& instance);

  /// The most moves within one crane's reach, from those in each bay.
  template <class Moves>
  [[nodiscard]] int long_crane(const Moves& by_bay) const {
    int most = 0;
    for (int first = 0; first < bays(); ++first) {
      int sum = 0;
      for (int at = first; at < reach_ends[first]; ++at) sum += by_bay[at];
      most = std::max(most, sum);
    }
    return most;
  }
  [[nodiscard]] int bays() const { return static_cast<int>(reach_ends.size()); }

  /// The *reaches* of a crane that have the stack in them. One begins at each bay.
  [[nodiscard]] auto reaches_of(int stack) const {
    return std::views::iota(first_reaches[bay[stack]], bay[stack] + 1);
  }

  // By stack.
  std::vector<int> bay;    // the stacks at one x; numbered from the stern
  std::vector<int> block;  // those on one cover, or under it; or else the bay's others
  std::vector<std::vector<int>> beside;     // its neighbours on deck, if it is on deck
  std::vector<std::vector<int>> closed_by;  // its covers, with those that bear no stacks
  int blocks = 0;
  int covers = 0;
  /// By bay: the first one forward of it that another crane can work at the same time.
  std::vector<int> reach_ends;
  std::vector<int> first_reaches;  // by bay
};

}  // namespace restow::vessel
