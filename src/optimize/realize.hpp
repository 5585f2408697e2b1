#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "optimize/stowage.hpp"
#include "restow/plan.hpp"

namespace restow {

struct Realization {
  Plan plan;
  /// The lifts that the plan has beyond the stowage's, because a yard could not deliver it.
  std::int64_t repair_lifts = 0;
};

/// Turns a stowage into a legal plan, emptying each yard with the best of up to `tries` seeds.
/// `hints` may give one seed for each port to try first. Returns nothing if `give_up` says so.
[[nodiscard]] std::optional<Realization> realize(Stowage stowage, int tries, Random& random,
                                                 std::span<const std::uint64_t> hints,
                                                 const std::function<bool()>& give_up);

}  // namespace restow
