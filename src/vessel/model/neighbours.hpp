#pragma once

#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Of a 20 ft, in metres.
inline constexpr double half_length = 6.1;

/// By stack. They follow from the positions, if the vessel has them. Otherwise they are the stacks
/// at the same x, with y growing to starboard, and the two halves of one stack.
[[nodiscard]] std::vector<std::vector<Neighbour>> neighbours_of(const Vessel& vessel);

}  // namespace restow::vessel
