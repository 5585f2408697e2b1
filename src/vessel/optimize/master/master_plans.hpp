#pragma once

#include "vessel/optimize/master/routes.hpp"
#include "vessel/optimize/search/team.hpp"

namespace restow::vessel {

/// `count` plans that are made at once, with the one that has the least trouble first. A stack in a
/// sweep counts as a step.
[[nodiscard]] std::vector<MasterPlan> master_plans(const Routes& routes, int count,
                                                   const Allotment& allotment,
                                                   const Random& streams, Workers& workers,
                                                   Supervisor& supervisor);

}  // namespace restow::vessel
