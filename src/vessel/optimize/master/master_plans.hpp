#pragma once

#include "vessel/optimize/master/routes.hpp"
#include "vessel/optimize/search/team.hpp"

namespace restow::vessel {

/// The best of `count` master plans, which are made at once. A stack in a sweep counts as a step.
[[nodiscard]] MasterPlan best_master_plan(const Routes& routes, int count,
                                          const Allotment& allotment, const Random& streams,
                                          Workers& workers, Supervisor& supervisor);

}  // namespace restow::vessel
