#pragma once

#include <string>
#include <vector>

#include "vessel/io/bay_plan/bay_plan.hpp"

namespace restow::vessel {

struct Departure {
  BayPlan bay_plan;
  std::vector<std::string> warnings;
};

/// What is aboard as the ship leaves `port`, by bay, row and tier. Throws InputError if the plan is
/// illegal, or the vessel has no positions.
[[nodiscard]] Departure departure_from(const Instance& instance, const Plan& plan, int port);

/// What the terminal of `port` is to do. A container that is stranded there is a discharge. The
/// plan and the port must have passed departure_from().
[[nodiscard]] StowageOrders orders_for(const Instance& instance, const Plan& plan, int port);

}  // namespace restow::vessel
