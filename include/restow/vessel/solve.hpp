#pragma once

#include "restow/replan.hpp"
#include "restow/solve.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// As restow::solve(). Throws InputError for the methods `hierarchical` and `milp`, which are for
/// the paper's ship.
[[nodiscard]] Result solve(const Instance& instance, const SolveOptions& options = {});

/// As restow::replan().
[[nodiscard]] Replanned replan(const Instance& instance, const Plan& old);

}  // namespace restow::vessel
