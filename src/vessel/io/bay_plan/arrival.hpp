#pragma once

#include <string>
#include <vector>

#include "restow/io.hpp"
#include "vessel/io/bay_plan/bay_plan.hpp"

namespace restow::vessel {

/// The bay plan's containers as they are aboard `vessel` on arrival at the first port of `route`.
/// Throws InputError for positions and ports that those lack. With `options.beyond_route`, the last
/// port of `route` stands for any other.
[[nodiscard]] std::vector<Box> boxes_aboard(BayPlan plan, const Vessel& vessel,
                                            const std::vector<std::string>& route,
                                            const ReadOptions& options);

}  // namespace restow::vessel
