// How far apart dangerous goods must be, and how far apart stacks are. Both are *levels* from 1
// ("away from") to 4 ("separated longitudinally by an intervening compartment").

#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "restow/vessel/check.hpp"

namespace restow::vessel {

/// A container's dangerous goods, as segregation sees them.
struct Hazard {
  std::uint32_t classes = 0;  // a bit for each row of the table
  /// By the level that two stacks give: the classes for which that is too little.
  std::array<std::uint32_t, 5> refused{};

  [[nodiscard]] static Hazard of(const Box& box);
  [[nodiscard]] bool too_close(const Hazard& other, int level) const {
    return (refused[level] & other.classes) != 0;
  }
  /// Closed containers are always far enough apart for level 1.
  [[nodiscard]] bool matters(const Hazard& other) const { return too_close(other, 1); }
  [[nodiscard]] int level_needed(const Hazard& other) const;
};

/// Whether the container has goods that some others may not be near.
[[nodiscard]] inline bool needs_segregation(const Box& box) {
  return !box.imdg.empty() && Hazard::of(box).refused[1] != 0;
}

/// Stacks whose centres are further apart along the ship give every level.
inline constexpr double segregation_reach = 24 + 12.2;

/// The highest level that the distance between two stacks gives.
[[nodiscard]] int level_between(const Stack& first, const Stack& second);

/// A pair that are both there is not judged.
[[nodiscard]] inline bool is_in_arrival_stack(const Box& box, int stack) {
  return box.origin == aboard && box.place.stack == stack;
}

/// The pairs among `aboard_now` that are too close on a leg, up to `most` of them.
[[nodiscard]] std::vector<TooClose> find_too_close(const Instance& instance, int leg,
                                                   std::vector<Berth> aboard_now, std::size_t most);

}  // namespace restow::vessel
