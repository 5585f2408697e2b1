#pragma once

#include "vessel/construct/stowage/stowage.hpp"
#include "vessel/optimize/master/routes.hpp"

namespace restow::vessel {

/// Lays each route's containers on the stacks that the master plan gives it. What has special needs
/// or finds no room is ashore.
[[nodiscard]] Stowage plan_slots(const Routes& routes, const MasterPlan& plan);

}  // namespace restow::vessel
