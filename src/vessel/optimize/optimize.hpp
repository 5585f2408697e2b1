#pragma once

#include <optional>

#include "shared/run/supervisor.hpp"
#include "vessel/optimize/amend/earlier.hpp"

namespace restow::vessel {

/// What a search is to do.
struct Brief {
  Score goal;  // which no plan can beat
  std::optional<std::int64_t> iterations{};
  const Earlier* earlier = nullptr;
  bool ends_when_stalled = false;
  Seconds time_for_plans{};  // what the supervisor has in reserve for making the last ones
};

struct Optimized {
  ScoredPlan best;
  std::int64_t iterations = 0;
  /// The stowages that the search took for legal, and a rule then forbade. Any is a bug.
  int rejected = 0;
};

/// Improves on `start` until it meets the goal and gains no more in workability; the supervisor
/// calls a halt; or the iterations are used up.
[[nodiscard]] Optimized optimize(const Instance& instance, ScoredPlan start, const Brief& brief,
                                 Supervisor& supervisor);

}  // namespace restow::vessel
