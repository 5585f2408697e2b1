#pragma once

#include <optional>

#include "shared/run/supervisor.hpp"
#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

struct Optimized {
  ScoredPlan best;
  std::int64_t iterations = 0;
  /// The stowages that the search took for legal, and a rule then forbade. Any is a bug.
  int rejected = 0;
};

/// Improves on `start` until it meets `goal`, which no plan can beat; the supervisor
/// calls a halt; or `iterations` are used up. `initial`, if given, is a plan to search near first.
[[nodiscard]] Optimized optimize(const Instance& instance, ScoredPlan start, const Plan* initial,
                                 const Score& goal, std::optional<std::int64_t> iterations,
                                 Supervisor& supervisor);

}  // namespace restow::vessel
