// The ship on arrival at the first port, with an entry for every stack even if it is empty.

#pragma once

#include <span>
#include <vector>

#include "restow/instance.hpp"

namespace restow {

/// The containers in each ship stack.
[[nodiscard]] std::vector<int> heights_aboard(const Instance& instance);
/// The destinations in each ship stack, bottom first.
[[nodiscard]] std::vector<std::span<const Port>> cargo_aboard(const Instance& instance);

}  // namespace restow
