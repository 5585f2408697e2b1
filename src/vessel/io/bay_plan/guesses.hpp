#pragma once

// What a bay plan suggests where there is nothing else.

#include <string>
#include <vector>

#include "restow/io.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"

namespace restow::vessel {

/// Gives a 20 ft that is listed in a 40 ft bay the half that another has left free, with a warning.
void mend_halves(BayPlan& plan, const ReadOptions& options);

/// The smallest plausible hull that has all its positions. Throws InputError if there can be none.
[[nodiscard]] Vessel hull_around(const BayPlan& plan);

/// Its next port, and then the others in the order in which the cargo lies best.
[[nodiscard]] std::vector<std::string> likely_route(const BayPlan& plan);

}  // namespace restow::vessel
