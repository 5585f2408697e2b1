#pragma once

#include "restow/rule.hpp"

namespace restow {

/// HR2 of Junqueira et al.: as HR1, but a container that must block goes on any open stack.
struct Hr2Rule {
  static constexpr bool fills_stacks = true;

  static int choose(const ShipView& ship, int destination, Random& random) {
    if (!ship.has_score_from(destination)) return ship.random_open(random);
    return ship.first_open(ship.smallest_score_from(destination));
  }
};

}  // namespace restow
