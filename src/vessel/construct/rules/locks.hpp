#pragma once

#include "vessel/construct/rules/offer.hpp"

namespace restow::vessel {

/// Puts the containers that are locked to those stacks in their slots, on other cargo if need be.
void serve_locks(PortCall& call, Offer::Stacks stacks);

}  // namespace restow::vessel
