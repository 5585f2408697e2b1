#pragma once

#include <functional>
#include <optional>

#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// The best of a few attempts at a plan. While one strands cargo, the next leaves more cargo in its
/// own port, to make room. A 20 ft that lacks its pair stays there too. `attempt` may throw
/// Abandoned; nothing is returned if the first does.
[[nodiscard]] std::optional<ScoredPlan> plan_without_stranding(
    const Instance& instance, Terms terms, const std::function<ScoredPlan(const Terms&)>& attempt);

}  // namespace restow::vessel
