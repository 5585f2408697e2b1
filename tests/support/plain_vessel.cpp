#include "support/plain_vessel.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace restow::test {

int plain_vessel_hr1(const vessel::ShipView& ship, const vessel::Box& box, Random& /*random*/) {
  const auto rank = [&](int stack) {
    return std::tuple(ship.score(stack) < box.destination,
                      std::abs(ship.score(stack) - box.destination),
                      std::ranges::any_of(ship.instance().stack(stack).plugs, std::identity{}));
  };
  int best = vessel::no_stack;
  for (int stack = 0; stack < ship.instance().stacks(); ++stack) {
    if (ship.fits(stack) && (best == vessel::no_stack || rank(stack) < rank(best))) best = stack;
  }
  return best;
}

vessel::Annealer annealer_of(vessel::Ledger& ledger, bool audits) {
  const auto stacks = ledger.instance.upwards();
  return {ledger,
          {stacks.begin(), stacks.end()},
          std::exchange(ledger.stowage.ashore, {}),
          Random(1),
          audits};
}

}  // namespace restow::test
