#include <utility>

#include "vessel/optimize/cycles/cycles.hpp"

namespace restow::vessel {

bool mend(Search& search, const Earlier& earlier) {
  const Earlier* const kept = earlier.change_cost > 0 ? &earlier : nullptr;
  const Stowage start = stowage_of(search.instance(), earlier.plan, true);
  // Like HR1's pass, this is made however short the time.
  search.consider(sequence(search.instance(), start, Identities::kept));

  constexpr double first_cycle = 10;  // steps a container: enough for a few changes
  constexpr double last_cycle = 100;  // of a plan that is not sound, and gains nothing
  constexpr double cold = 0.8;        // just before the closing stretch, so that little drifts
  // A longer cycle is worth the wait while cycles save as many changes; and once more, unless
  // only a few are left.
  constexpr int many = 20;
  constexpr int few = 50;
  bool was_idle = false;
  bool stalled = false;
  for (double steps = first_cycle * search.size(); !search.over(); steps *= 2) {
    search.restart(start, kept);
    const bool is_long = steps >= fewest_steps_to_stall / 4;
    Score before = search.score();
    before.with_changes -= is_long ? earlier.cost_of(0, many) : 0;
    before.effort = -1;
    search.cool(kept != nullptr ? 0 : cold, search.allot(steps, 0.5, 0));
    search.make_plans({Identities::kept, Identities::mostly_kept});
    const Score& now = search.score();
    const bool is_idle = now >= before && (is_long || now.with_changes == 0);
    stalled = (std::exchange(was_idle, is_idle) ||
               now.with_changes <= earlier.cost_of(now.relocations, few)) &&
              is_idle;
    if (kept == nullptr ||
        (stalled && (search.is_sound(now) || steps >= last_cycle * search.size())))
      break;
  }
  return stalled;
}

}  // namespace restow::vessel
