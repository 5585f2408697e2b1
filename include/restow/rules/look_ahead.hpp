#pragma once

#include <algorithm>
#include <optional>

#include "restow/rule.hpp"
#include "restow/rules/hr1.hpp"

namespace restow {

/// As HR1, but it avoids tiers that the height limit will close before the container is delivered.
/// That leaves the top of a stack of far cargo to nearer cargo, which is gone by then.
struct LookAheadRule {
  static int choose(const ShipView& ship, int destination, Random& random) {
    const Instance& instance = ship.instance();
    int safe_tiers = instance.height_limit(ship.port());
    for (int leg = ship.port() + 1; leg < destination; ++leg)
      safe_tiers = std::min(safe_tiers, instance.height_limit(leg));

    for (int score = destination; ship.has_score_from(score); ++score) {
      score = ship.smallest_score_from(score);
      for (std::optional stack = ship.first_open(score); stack; stack = ship.next_open(*stack)) {
        if (instance.floor(*stack) + ship.height(*stack) < safe_tiers) return *stack;
      }
    }
    return Hr1Rule::choose(ship, destination, random);
  }
};

}  // namespace restow
