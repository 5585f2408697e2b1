#pragma once

#include <algorithm>

#include "restow/rule.hpp"

namespace restow {

/// HR1 of Junqueira et al.: the tightest stack where the container blocks nothing, or else the one
/// where its lift comes latest.
struct Hr1Rule {
  static constexpr bool fills_stacks = true;

  static int choose(const ShipView& ship, int destination, Random& /*random*/) {
    return ship.first_open(ship.smallest_score_from(std::min(destination, ship.largest_score())));
  }
};

}  // namespace restow
