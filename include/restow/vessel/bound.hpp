#pragma once

#include "restow/bound.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// The lifts that cargo aboard forces, in stacks and on covers. No plan
/// has fewer relocations. It takes no time to speak of, so `control` has no effect.
[[nodiscard]] Bound lower_bound(const Instance& instance, const Control& control = {});

/// A number of containers that every plan leaves ashore.
[[nodiscard]] std::int64_t least_ashore(const Instance& instance);

}  // namespace restow::vessel
