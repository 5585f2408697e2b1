// What one stack costs: its lifts, and its *faults*, which measure how far it is from legal.

#pragma once

#include <bit>
#include <cstdlib>
#include <limits>

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

inline constexpr float impossible = std::numeric_limits<float>::infinity();

/// What a lift of the ride counts for. One that could not be put back should be cut instead.
[[nodiscard]] inline int lift_cost(const Ride& ride) {
  return ride.misplaced ? 4 : 1;
}

/// The faults of a load on one leg. Each limit that is passed counts from a half up, by the amount.
[[nodiscard]] inline float faults_of(const Load& load, const Stack& stack) {
  if (load.tiers[0] > stack.tiers || load.tiers[1] > (stack.halves == 2 ? stack.tiers : 0))
    return impossible;
  const auto past = [](int amount, float unit) {
    return amount > 0 ? 0.5F + static_cast<float>(amount) / unit : 0;
  };
  constexpr float millimetres = 600;
  constexpr float half_kilograms = 20'000;
  float faults = past(std::max(load.height[0], load.height[1]) - stack.max_height, millimetres) +
                 past(load.past_weight_20(stack, 0), half_kilograms) +
                 past(load.past_weight_20(stack, 1), half_kilograms) +
                 past(load.past_weight_40(stack), half_kilograms);
  if (load.forties > 0) faults += static_cast<float>(std::abs(load.tiers[0] - load.tiers[1]));
  if (stack.tiers_20)
    faults += past(std::max(load.twenties(0), load.twenties(1)) - *stack.tiers_20, 2);
  return faults;
}

/// What follows from the order of a stack's rides.
struct OrderCost {
  int lifts = 0;
  int faults = 0;           // legs of a reefer without a plug, or of a ride on what cannot bear it
  PortSet lifting = 0;      // the ports of those lifts
  PortSet unsupported = 0;  // the legs of each kind of fault
  PortSet unplugged = 0;
  PortSet plugs_taken = 0;  // the legs with a reefer for every plug

  bool operator==(const OrderCost&) const = default;
};

[[nodiscard]] OrderCost order_cost(const Rides& rides, const Stack& stack);

/// Lower for what usually goes lower: 20 ft, a late end, an early start, reefers, heavy boxes.
[[nodiscard]] inline std::uint64_t rank_of(const Ride& ride) {
  if (ride.arrived) return 0;
  std::uint64_t rank = ride.twenty() ? 1 : 2;
  rank = rank << 6 | (63 - ride.to);
  rank = rank << 6 | ride.from;
  rank = rank << 2 | (ride.stackable ? 0 : 2) | (ride.reefer ? 0 : 1);
  return rank << 32 | (unlimited - ride.weight);
}

}  // namespace restow::vessel
