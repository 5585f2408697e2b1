#pragma once

#include "restow/rule.hpp"

namespace restow {

/// HR2 of Junqueira et al.: as HR1, but a container that must block goes on any open stack.
struct Hr2Rule {
  static int choose(const ShipView& ship, int destination, Random& random) {
    const auto score = ship.smallest_score_from(destination);
    return score ? ship.first_open(*score) : ship.random_open(random);
  }
};

}  // namespace restow
