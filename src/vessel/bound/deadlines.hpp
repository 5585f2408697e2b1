#pragma once

#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// For each container, the last port by which it must have left the slot that it arrives in: its
/// destination or, if it is aboard, the deadline of anything that it blocks. One that is locked to
/// another slot must leave at once.
[[nodiscard]] std::vector<Port> deadlines(const Instance& instance);

/// The containers whose deadline is before their destination. No plan has fewer relocations, even
/// if it leaves cargo ashore.
[[nodiscard]] std::int64_t forced_lifts(const Instance& instance);

}  // namespace restow::vessel
