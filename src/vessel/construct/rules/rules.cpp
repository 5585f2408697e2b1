// The shipped rules.

#include <stdexcept>

#include "restow/vessel/construct.hpp"

namespace restow::vessel {
namespace {

int tightest_fit(const ShipView& ship, const Box& box) {
  const int ports = ship.instance().ports();
  for (int score = box.destination; score <= ports; ++score) {
    if (const int stack = ship.first_fit(score); stack != no_stack) return stack;
  }
  return no_stack;
}

}  // namespace

StackContents ShipView::contents(int /*stack*/) const {
  throw std::logic_error("this view of the ship does not show what its stacks hold");
}

int hr1_rule(const ShipView& ship, const Box& box, Random& /*random*/) {
  int stack = tightest_fit(ship, box);
  for (int score = box.destination - 1; stack == no_stack && score > box.origin; --score)
    stack = ship.first_fit(score);
  return stack;
}

int hr2_rule(const ShipView& ship, const Box& box, Random& random) {
  const int stack = tightest_fit(ship, box);
  return stack != no_stack ? stack : ship.random_fit(random);
}

}  // namespace restow::vessel
