#pragma once

#include "restow/bound.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// The lifts that cargo aboard forces, and those that it takes to find room for the rest. No plan
/// that leaves nothing ashore has fewer relocations. Of `control`, the time limit and the stop
/// token apply.
[[nodiscard]] Bound lower_bound(const Instance& instance, const Control& control = {});

/// A number of containers that every plan leaves ashore.
[[nodiscard]] std::int64_t least_ashore(const Instance& instance);

}  // namespace restow::vessel
