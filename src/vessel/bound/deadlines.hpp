#pragma once

#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// For each container, the last port by which it must have left the slot that it arrives in: its
/// destination or, if it is aboard, the deadline of anything that it blocks.
[[nodiscard]] std::vector<Port> deadlines(const Instance& instance);

}  // namespace restow::vessel
