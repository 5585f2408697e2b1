#pragma once

#include <string_view>

#include "restow/vessel/io.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"
#include "vessel/io/edifact/conform.hpp"

namespace restow::vessel {

/// BAPLIE 1.5 to 3.1, and COPRAR. Every container in the text is in the result, or is named by a
/// warning or by an InputError.
[[nodiscard]] BayPlan parse_edifact(std::string_view text, const ReadOptions& options);

// These have one segment a line, and add to `warnings` of their own.

[[nodiscard]] BayPlanText format_baplie(const BayPlan& plan, Guide guide, const Envelope& envelope);
/// Of `ship`, all but the cargo is used.
[[nodiscard]] BayPlanText format_movins(const BayPlan& ship, const StowageOrders& orders,
                                        const Envelope& envelope);

}  // namespace restow::vessel
