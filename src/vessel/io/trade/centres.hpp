#pragma once

#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Fills in the coordinates of labelled stacks that are NaN, by the usual size of a slot, from the
/// nearest stack that has them. If none has: x is forward from the middle bay, y to starboard and z
/// above the keel.
void estimate_centres(std::vector<Stack>& stacks);

}  // namespace restow::vessel
