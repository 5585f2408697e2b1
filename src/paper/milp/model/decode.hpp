#pragma once

#include "paper/milp/model/variables.hpp"
#include "paper/optimize/stowage/sequencing.hpp"

namespace restow::milp {

/// The legal plan that `values` describe. They must satisfy the model. Where it leaves out yards
/// that matter, those are sequenced to deliver the stowage, in haste if `hurry` says so.
[[nodiscard]] SequencedPlan decode(
    const Variables& variables, const Values& values,
    const std::function<bool()>& hurry = [] { return false; });

/// Whether some yard has cargo in stacks.
[[nodiscard]] bool yards_matter(const Instance& instance);

}  // namespace restow::milp
