#include <algorithm>
#include <set>

#include "vessel/io/bay_plan/guesses.hpp"
#include "vessel/io/bay_plan/position_list.hpp"

namespace restow::vessel {

void mend_halves(BayPlan& plan, const ReadOptions& options) {
  const auto is_stray = [](const Stowed& it) {
    return it.position.bay % 2 == 0 && it.particulars.type && it.particulars.type->feet == 20;
  };
  if (std::ranges::none_of(plan.cargo, is_stray)) return;
  std::set<Position> taken;
  for (const Stowed& stowed : plan.cargo) taken.insert(stowed.position);
  PositionList moved;
  for (Stowed& stowed : plan.cargo) {
    const auto [bay, row, tier] = stowed.position;
    const bool fore_is_taken = taken.contains({bay - 1, row, tier});
    if (!is_stray(stowed) || fore_is_taken == taken.contains({bay + 1, row, tier})) continue;
    moved.add(stowed.position);
    stowed.position.bay += fore_is_taken ? 1 : -1;
  }
  moved.warn(options, "a 20 ft in a 40 ft bay, beside another; giving it the free half");
}

}  // namespace restow::vessel
