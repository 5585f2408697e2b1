#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// Loads what waits, wherever the rule says and the covers allow.
void load_by_rule(PortCall& call, const Rule& rule, Random& random);

/// The same, for a call that has only been unloaded, with lifted cargo put first. Those in `urgent`
/// choose by HR1, in that order. Then the others go back where they stood, if they fit.
void load_lifted_first(PortCall& call, std::span<const Container> urgent, const Rule& rule,
                       Random& random);

}  // namespace restow::vessel
