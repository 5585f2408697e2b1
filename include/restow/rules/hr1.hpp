#pragma once

#include "restow/rule.hpp"

namespace restow {

/// HR1 of Junqueira et al.: the tightest stack where the container blocks nothing, or else the one
/// where its lift comes latest.
struct Hr1Rule {
  static int choose(const ShipView& ship, int destination, Random& /*random*/) {
    return ship.first_open(ship.smallest_score_from(destination).value_or(ship.largest_score()));
  }
};

}  // namespace restow
