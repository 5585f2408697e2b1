#include "paper/bound/program/pattern_lp.hpp"

#include <cmath>

#include <limits>
#include <numeric>
#include "paper/bound/program/cheapest_split.hpp"

namespace restow {
namespace {

/// Long enough to pay for Clp's start-up, and short enough for the scheduler.
constexpr int pivots_a_step = 200;
constexpr double worthwhile = 1e-6;  // a reduced cost beyond Clp's own tolerance

// What the master and the pricing get through in one unit of step()'s estimate.
constexpr double entries_a_unit = 7000;
constexpr double dense_entries_a_unit = 11'000;  // of patterns for many laden stacks
constexpr double sums_a_unit = 150'000;
constexpr double least_units = 3;

// The centre's share in the prices that patterns are sought at.
constexpr double usual_smoothing = 0.5;
constexpr double smoothing_after_ascent = 0.8;

constexpr double no_centre = -std::numeric_limits<double>::infinity();

constexpr double effort_before_ascent = 2000;  // an easy program has ended by then
constexpr int kept_ascent_steps = 5;           // the last, whose patterns go to the master
constexpr int averaged_ascent_steps = 16;

bool is_laden(const Relaxation& problem) {
  return !problem.instance.onboard().destinations.empty();
}

/// The share of a Lagrangian's terms that rounding could account for. None passes through more than
/// 2^17 additions, each with a relative error of 2^-53.
constexpr double rounding_error = 0x1p-35;

/// More than all the terms of a Lagrangian come to: no cell on any leg, and no container, adds more
/// than the highest price, a lift, and the prices of the branches.
double magnitude(const Instance& instance, const Prices& prices) {
  double highest = 0;
  for_each_segment(instance.ports(), [&](int from, int to) {
    highest = std::max(highest, prices.segments(from, to));
  });
  double terms = instance.containers();
  for (int leg = 0; leg < instance.legs(); ++leg) {
    terms += static_cast<double>(instance.ship().stacks) * instance.height_limit(leg);
  }
  return terms * std::accumulate(prices.branches.begin(), prices.branches.end(), highest + 1);
}

}  // namespace

PatternLp::PatternLp(const Instance& instance, Supervisor& supervisor)
    : supervisor_(supervisor),
      problem_(instance),
      master_(problem_, supervisor),
      pricing_(problem_),
      ascent_(instance.ports()),
      centre_{BySegment<double>(instance.ports())},
      bound_(forced_lifts(instance)) {}

template <class Take>
void PatternLp::evaluate(Prices prices, Take take) {
  double lagrangian = route_cargo(prices.segments);
  for (std::size_t index = 0; const Branch& branch : master_.branches())
    lagrangian += prices.branches[index++] * branch.sign * branch.stacks;
  pricing_.reward(master_.branches(), prices.branches);
  for (int index = 0; index < std::ssize(problem_.blocks); ++index) {
    if (supervisor_.should_stop()) return;
    const Relaxation::Block& block = problem_.blocks[index];
    if (index == 0 || block.ceiling != problem_.blocks[index - 1].ceiling)
      pricing_.solve(prices.segments, block.ceiling);
    Profile profiles;
    for (const int stack : block.members())
      lagrangian -= pricing_.add_best_profile(stack, profiles) * block.copies();
    const Relaxation::Effect effect = problem_.effect_of(index, profiles);
    take(index, std::move(profiles), effect);
  }
  if (lagrangian > centre_value_) {
    centre_value_ = lagrangian;
    centre_ = prices;
    const double safe = lagrangian - rounding_error * magnitude(problem_.instance, prices);
    bound_ = std::max(bound_, static_cast<std::int64_t>(std::ceil(safe)));
  }
}

void PatternLp::keep_to(std::span<const Branch> branches, double value, std::int64_t enough) {
  master_.keep_to(branches);
  limits_ = {value, enough};
  centre_value_ = no_centre;
  centre_.branches.assign(branches.size(), 0);
  bound_ = 0;
  done_ = false;
}

// Stacks that all differ make the master slow, and the Lagrangian smooth enough to climb.
bool PatternLp::ascending() const {
  return !limits_ && effort_ > effort_before_ascent && ascent_.steps_left() > 0 &&
         is_laden(problem_);
}

double PatternLp::step() {
  double effort = least_units;
  if (ascending()) {
    ascend();
  } else {
    if (master_.improve(pivots_a_step)) {
      generate_columns();
    } else {
      done_ = master_.failed();
    }
    effort += master_.last_work() / (is_laden(problem_) ? dense_entries_a_unit : entries_a_unit);
  }
  effort += pricing_.take_work() / sums_a_unit;
  effort_ += effort;
  return effort;
}

void PatternLp::try_prices(BySegment<double> prices) {
  evaluate({std::move(prices)}, [&](int block, Profile profiles, const Relaxation::Effect& effect) {
    master_.add_pattern(block, std::move(profiles), effect);
  });
}

void PatternLp::ascend() {
  BySegment<double> shortfall(problem_.ports);
  for_each_segment(problem_.ports,
                   [&](int from, int to) { shortfall(from, to) = problem_.demand(from, to); });
  const bool keep = ascent_.steps_left() <= kept_ascent_steps;
  evaluate({ascent_.prices()}, [&](int block, Profile profiles, const Relaxation::Effect& effect) {
    for (const auto& [segment, count] : effect.offers) {
      shortfall(BySegment<int>::from(segment), BySegment<int>::to(segment)) -=
          static_cast<double>(count) * problem_.blocks[block].copies();
    }
    if (ascent_.steps_left() <= averaged_ascent_steps) {
      ascent_patterns_.push_back(
          {block, profiles, 1.0 * problem_.blocks[block].copies() / averaged_ascent_steps});
    }
    if (keep) master_.add_pattern(block, std::move(profiles), effect);
  });
  ascent_.step(shortfall);
}

std::optional<Guide> PatternLp::take_ascent_guide() {
  if (ascent_.steps_left() > 0 || ascent_patterns_.empty()) return std::nullopt;
  return Guide{Guide::Kind::relaxed, prices(), std::exchange(ascent_patterns_, {}),
               ascent_.splits()};
}

bool PatternLp::solved() const {
  constexpr double close = 1e-3;  // lifts: enough to compare one branch with another
  if (!limits_) return master_.objective() < static_cast<double>(bound_) + worthwhile;
  return bound_ >= limits_->enough ||
         master_.objective() < std::max(limits_->value, centre_value_) + close;
}

// The master's prices swing wildly. Those between them and the centre find better patterns.
Prices PatternLp::smoothed(Prices duals) const {
  if (centre_value_ == no_centre) return duals;
  const double smoothing = ascent_.steps_left() > 0 ? usual_smoothing : smoothing_after_ascent;
  const auto smooth = [&](double& price, double centre) {
    price = smoothing * centre + (1 - smoothing) * price;
  };
  for_each_segment(problem_.ports, [&](int from, int to) {
    smooth(duals.segments(from, to), centre_.segments(from, to));
  });
  for (std::size_t index = 0; index < duals.branches.size(); ++index)
    smooth(duals.branches[index], centre_.branches[index]);
  return duals;
}

void PatternLp::generate_columns() {
  done_ = solved();
  if (done_) return;
  ++rounds_;
  const Prices duals = master_.prices();
  master_.tidy();
  const int splits = add_splits(duals.segments);
  const Prices sought_at = smoothed(duals);
  int patterns = price(sought_at, duals);
  if (patterns == 0) patterns = price(duals, duals);
  if (patterns > 0) add_companions(sought_at.segments, duals);
  done_ = !supervisor_.should_stop() && splits + patterns == 0;
}

double PatternLp::route_cargo(BySegment<double>& prices) const {
  double total = 0;
  for_each_segment(problem_.ports, [&](int from, int to) {
    double& cheapest = prices(from, to);
    cheapest = std::min(cheapest, cheapest_split(prices, from, to).second);
    total += cheapest * problem_.demand(from, to);
  });
  return total;
}

int PatternLp::add_splits(const BySegment<double>& duals) {
  int added = 0;
  for_each_segment(problem_.ports, [&](int from, int to) {
    const auto [at, cost] = cheapest_split(duals, from, to);
    if (cost >= duals(from, to) - worthwhile) return;
    master_.add_split(from, at, to);
    ++added;
  });
  return added;
}

int PatternLp::price(Prices prices, const Prices& duals) {
  int added = 0;
  evaluate(std::move(prices), [&](int block, Profile profiles, const Relaxation::Effect& effect) {
    added += add_if_improving(block, std::move(profiles), effect, duals);
  });
  return added;
}

int PatternLp::add_if_improving(int block, Profile profiles, const Relaxation::Effect& effect,
                                const Prices& duals) {
  double worth = -effect.lifts;
  for (const auto& [segment, count] : effect.offers) worth += duals.segments[segment] * count;
  for (std::size_t index = 0; const Branch& branch : master_.branches()) {
    if (const double price = duals.branches[index++]; price > 0)
      worth += price * branch.sign * branch.window.stacks_in(problem_, block, profiles);
  }
  if (worth < master_.block_price(block) + worthwhile) return 0;
  master_.add_pattern(block, std::move(profiles), effect);
  return 1;
}

void PatternLp::add_companions(BySegment<double> prices, const Prices& duals) {
  constexpr double discount = 0.9;  // on what the patterns so far offer
  const auto blocks = static_cast<int>(problem_.blocks.size());
  for (int round = 0; round < problem_.ports - blocks && !supervisor_.should_stop(); ++round) {
    const int block = (rounds_ + round) % blocks;
    pricing_.solve(prices, problem_.blocks[block].ceiling);
    Profile profiles;
    for (const int stack : problem_.blocks[block].members())
      pricing_.add_best_profile(stack, profiles);
    const Relaxation::Effect effect = problem_.effect_of(block, profiles);
    for (const auto& [segment, count] : effect.offers) {
      prices(BySegment<int>::from(segment), BySegment<int>::to(segment)) *= discount;
    }
    if (round > 0) add_if_improving(block, std::move(profiles), effect, duals);
  }
}

}  // namespace restow
