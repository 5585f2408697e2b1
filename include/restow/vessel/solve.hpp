#pragma once

#include "restow/replan.hpp"
#include "restow/solve.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// As restow::time_limit_of(), but the default is half a second if there is nothing to load.
[[nodiscard]] std::optional<Seconds> time_limit_of(const Instance& instance,
                                                   const SolveOptions& options);

/// As restow::solve(). Throws InputError for the methods `hierarchical` and `milp`, which are for
/// the paper's ship.
[[nodiscard]] Result solve(const Instance& instance, const SolveOptions& options = {});

/// As restow::replan(), by a short search with SolveOptions::earlier.
[[nodiscard]] Replanned replan(const Instance& instance, const Plan& old);
/// Once `control` calls a halt, new cargo goes where HR1 puts it.
[[nodiscard]] Replanned replan(const Instance& instance, const Plan& old, const Control& control);

}  // namespace restow::vessel
