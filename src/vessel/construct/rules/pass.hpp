#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// Loads what waits, wherever the rule says and the covers allow.
void load_by_rule(PortCall& call, const Rule& rule, Random& random);

/// Gives up, with part of a plan, once its score's key reaches `cutoff`.
[[nodiscard]] ScoredPlan make_pass(const Instance& instance, const Rule& rule, Random random,
                                   std::int64_t cutoff = INT64_MAX);

/// The best of `runs` passes, or `incumbent` if none beats it. There must be a run or an incumbent.
[[nodiscard]] MultiStartResult race_passes(const Instance& instance, const Rule& rule, int runs,
                                           const ScoredPlan* incumbent, const Control& control);

}  // namespace restow::vessel
