// What comes before the containers of a message that restow writes.

#pragma once

#include <string>
#include <vector>

#include "restow/vessel/io.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"
#include "vessel/io/edifact/conform.hpp"

namespace restow::vessel {

/// A whole interchange of one message, around the segments of `body`. Throws InputError if a field
/// of `envelope` cannot be written.
[[nodiscard]] BayPlanText enveloped(const std::string& body, const BayPlan& ship, Guide guide,
                                    const Envelope& envelope);

}  // namespace restow::vessel
