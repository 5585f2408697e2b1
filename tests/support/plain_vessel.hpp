// Plain versions of a vessel's fast code.

#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/optimize/search/annealer.hpp"

namespace restow::test {

/// HR1's rule, by a look at every stack.
int plain_vessel_hr1(const vessel::ShipView& ship, const vessel::Box& box, Random& random);

/// One annealer for the whole ship. With `audits`, it holds each move to every cost's recount.
vessel::Annealer annealer_of(vessel::Ledger& ledger, bool audits);

}  // namespace restow::test
