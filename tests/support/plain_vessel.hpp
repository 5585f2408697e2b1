// Plain versions of a vessel's fast code.

#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/optimize/search/annealer.hpp"

namespace restow::test {

/// HR1's rule, by a look at every stack.
int plain_vessel_hr1(const vessel::ShipView& ship, const vessel::Box& box, Random& random);

/// The cost of the stowage, but for its balance, from sums that are made afresh.
double recount(const vessel::Instance& instance, const vessel::Stowage& stowage,
               const vessel::Rides& ashore);

/// One annealer for the whole ship.
vessel::Annealer annealer_of(vessel::Ledger& ledger, const vessel::Trim& trim);

}  // namespace restow::test
