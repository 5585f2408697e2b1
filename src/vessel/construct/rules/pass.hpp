#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// One pass, made again with cargo withheld if it strands any.
[[nodiscard]] ScoredPlan make_pass(const Instance& instance, const Rule& rule,
                                   const Random& random);

/// The best of `runs` passes, or `incumbent` if none beats it. There must be a run or an incumbent.
[[nodiscard]] MultiStartResult race_passes(const Instance& instance, const Rule& rule, int runs,
                                           const ScoredPlan* incumbent, const Control& control);

}  // namespace restow::vessel
