// The moments of a stack's cargo, as if each half's weight were spread evenly over its height.

#pragma once

#include "vessel/optimize/cost/books.hpp"

namespace restow::vessel {

/// Kilogram-metres along each axis.
using Moment = std::array<float, 3>;

[[nodiscard]] inline Moment moment_of(const Load& load, const Stack& stack) {
  const auto weight = static_cast<float>(load.weight());
  float above_base = 0;
  for (int column = 0; column < 2; ++column)
    above_base += static_cast<float>(2 * load.weight_20[column] + load.weight_40) *
                  static_cast<float>(load.height[column]) / 4000;
  return {weight * static_cast<float>(stack.base[0]), weight * static_cast<float>(stack.base[1]),
          weight * static_cast<float>(stack.base[2]) + above_base};
}

/// For recounts: what the proposal adds on one leg, from its rides alone.
[[nodiscard]] inline Mass mass_added(const Instance& instance, const Proposal& proposal, int leg) {
  Mass added;
  for (const auto& [rides, sign] :
       {std::pair(&proposal.rides, 1), std::pair(proposal.present, -1)}) {
    std::array<double, 2> weights{};
    std::array<double, 2> metres{};
    for (const Ride& ride : *rides) {
      if (leg < ride.from || leg >= ride.to) continue;
      const Box& box = instance.box(ride.container);
      for (const int column : columns_of(ride.half)) {
        weights[column] += box.weight * 20.0 / box.length;
        metres[column] += box.height / 1000.0;
      }
    }
    added.add(Mass::at(instance.stack(proposal.stack).base, weights[0] + weights[1]), sign);
    added.moment[2] += sign * (weights[0] * metres[0] + weights[1] * metres[1]) / 2;
  }
  return added;
}

/// What the search moves at a time: a container of mean weight, by a third of the ship along each
/// axis.
struct UsualMove {
  explicit UsualMove(const Instance& instance) {
    for (const Box& box : instance.voyage().containers)
      kilograms += static_cast<double>(box.weight) / instance.containers();
    for (int axis = 0; axis < 3; ++axis) {
      const auto [first, last] = std::ranges::minmax_element(
          instance.voyage().vessel.stacks, {}, [axis](const Stack& it) { return it.base[axis]; });
      metres[axis] = std::max(1.0, (last->base[axis] - first->base[axis]) / 3);
    }
  }

  double kilograms = 1;
  Point metres{};
};

}  // namespace restow::vessel
