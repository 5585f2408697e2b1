// How often the annealer makes each choice. Results change little with any of them.

#pragma once

namespace restow::vessel::odds {

// Which move, in this order.
inline constexpr float embark = 0.2F;   // while anything is ashore
inline constexpr float faulty = 0.03F;  // start from a stack with a fault
inline constexpr float faulty_in_closing = 0.5F;
inline constexpr float aim = 0.6F;  // start from a ride that has a cost, not from any
inline constexpr float aim_in_mending = 0.9F;
inline constexpr float recut = 0.3F;

inline constexpr float cut = 0.1F;
inline constexpr float reorder = 0.03F;
inline constexpr float disembark = 0.03F;  // from a stack with faults

// Where to.
inline constexpr float spare_plug = 0.4F;  // for a reefer
inline constexpr float any_stack = 0.15F;
inline constexpr float other_route = 0.35F;  // with the same start or end
inline constexpr float by_weight = 0.2F;     // in a stack with a weight order

// A transfer.
inline constexpr float alone = 0.45F;  // a 20 ft leaves its mate
inline constexpr float group = 0.2F;
inline constexpr float whole_span = 0.6F;  // of groups; the others are of one route
inline constexpr float swap = 0.75F;
inline constexpr float same_route = 0.5F;      // of swaps
inline constexpr float reefer_for_dry = 0.6F;  // of a reefer's swaps

// For the many choices where one way is usual, and the other must only be possible.
inline constexpr float seldom = 0.02F;
inline constexpr float rarely = 0.1F;
inline constexpr float sometimes = 0.3F;
inline constexpr float evenly = 0.5F;

}  // namespace restow::vessel::odds
