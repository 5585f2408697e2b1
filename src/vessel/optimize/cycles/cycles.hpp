// The search works in cycles, each several times as long as the last, and makes a plan after each.
// Easy voyages end early, and there is soon a good plan to stop with.

#pragma once

#include "vessel/optimize/cycles/search.hpp"

namespace restow::vessel {

/// Both return whether they have stalled.
bool mend(Search& search, const Earlier& earlier);
bool plan_anew(Search& search);

}  // namespace restow::vessel
