// The shipped rules.

#include "vessel/construct/rules/rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "restow/limits.hpp"

namespace restow::vessel {
namespace {

// `Ship` is a ShipView or an Offer, and `Cargo` a Box or a Gist.

/// The scores from `first` up to, but not including, `end` that are worth a look.
PortSet scores_in(const ShipView& /*ship*/, int first, int end) {
  first = std::max(first, 0);
  end = std::min(end, limits::ports + 1);
  return first < end ? between(first, end) : 0;
}
PortSet scores_in(const Offer& ship, int first, int end) {
  return ship.promising() & between(first, end);
}

template <class Ship, class Cargo>
int tightest_fit(const Ship& ship, const Cargo& box) {
  for (PortSet rest = scores_in(ship, box.destination, ship.instance().ports() + 1); rest != 0;
       rest &= rest - 1) {
    if (const int stack = ship.first_fit(first_of(rest)); stack != no_stack) return stack;
  }
  return no_stack;
}

template <class Ship, class Cargo>
int hr1_choice(const Ship& ship, const Cargo& box) {
  if (const int stack = tightest_fit(ship, box); stack != no_stack) return stack;
  for (PortSet rest = scores_in(ship, box.origin + 1, box.destination); rest != 0;
       rest ^= only(last_of(rest))) {
    if (const int stack = ship.first_fit(last_of(rest)); stack != no_stack) return stack;
  }
  return no_stack;
}

template <class Ship, class Cargo>
int hr2_choice(const Ship& ship, const Cargo& box, Random& random) {
  const int stack = tightest_fit(ship, box);
  return stack != no_stack ? stack : ship.random_fit(random);
}

[[gnu::noinline]] int checked_choice(const Rule& rule, const Offer& offer, Random& random) {
  const Box& box = offer.instance().box(offer.shown().container);
  const int stack = rule(offer, box, random);
  if (stack == no_stack || offer.fits(stack)) return stack;
  throw std::logic_error(
      fmt::format("the rule picked stack index {}, which does not fit {}", stack, box.id));
}

}  // namespace

StackContents ShipView::contents(int /*stack*/) const {
  throw std::logic_error("this view of the ship does not show what its stacks hold");
}

int hr1_rule(const ShipView& ship, const Box& box, Random& /*random*/) {
  return hr1_choice(ship, box);
}

int hr2_rule(const ShipView& ship, const Box& box, Random& random) {
  return hr2_choice(ship, box, random);
}

Chooser::Chooser(const Rule& rule)
    : rule_(rule),
      function_(rule.target<Function>() != nullptr ? *rule.target<Function>() : nullptr) {}

[[gnu::flatten]] int Chooser::operator()(const Offer& offer, Random& random) const {
  if (function_ == hr1_rule) return hr1_choice(offer, offer.shown());
  if (function_ == hr2_rule) return hr2_choice(offer, offer.shown(), random);
  return checked_choice(rule_, offer, random);
}

}  // namespace restow::vessel
