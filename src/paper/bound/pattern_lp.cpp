#include "paper/bound/pattern_lp.hpp"

#include <cmath>

namespace restow {
namespace {

/// Long enough to pay for Clp's start-up, and short enough for the scheduler.
constexpr int pivots_a_step = 200;
constexpr double worthwhile = 1e-6;  // a reduced cost beyond Clp's own tolerance

// What the master and the pricing get through in one unit of step()'s estimate.
constexpr double entries_a_unit = 4000;
constexpr double sums_a_unit = 100'000;
constexpr double least_units = 8;

constexpr double smoothing = 0.5;  // the centre's share in the prices that patterns are sought at

/// The share of a Lagrangian's terms that rounding could account for. None passes through more than
/// 2^17 additions, each with a relative error of 2^-53.
constexpr double rounding_error = 0x1p-35;

/// More than all the terms of a Lagrangian come to: no cell on any leg, and no container, adds more
/// than the highest price and a lift.
double magnitude(const Instance& instance, const BySegment<double>& prices) {
  double highest = 0;
  for_each_segment(instance.ports(),
                   [&](int from, int to) { highest = std::max(highest, prices(from, to)); });
  double terms = instance.containers();
  for (int leg = 0; leg < instance.legs(); ++leg) {
    terms += static_cast<double>(instance.ship().stacks) * instance.height_limit(leg);
  }
  return terms * (highest + 1);
}

}  // namespace

PatternLp::PatternLp(const Instance& instance, Supervisor& supervisor)
    : supervisor_(supervisor),
      problem_(instance),
      master_(problem_, supervisor),
      pricing_(problem_),
      centre_(instance.ports()) {}

double PatternLp::step() {
  if (master_.improve(pivots_a_step)) {
    generate_columns();
  } else {
    done_ = master_.failed();
  }
  return least_units + master_.last_work() / entries_a_unit + pricing_.take_work() / sums_a_unit;
}

void PatternLp::generate_columns() {
  if (master_.objective() < static_cast<double>(bound_) + worthwhile) {
    done_ = true;
    return;
  }
  ++rounds_;
  const BySegment<double> duals = master_.prices();
  master_.tidy();
  const int splits = add_splits(duals);

  // The master's prices swing wildly. Those between them and the centre find better patterns.
  BySegment<double> smoothed(problem_.ports);
  for_each_segment(problem_.ports, [&](int from, int to) {
    smoothed(from, to) = smoothing * centre_(from, to) + (1 - smoothing) * duals(from, to);
  });
  int patterns = price(smoothed, duals);
  if (patterns == 0) patterns = price(duals, duals);
  if (patterns > 0) add_companions(smoothed, duals);
  done_ = !supervisor_.should_stop() && splits + patterns == 0;
}

double PatternLp::route_cargo(BySegment<double>& prices) const {
  double total = 0;
  for_each_segment(problem_.ports, [&](int from, int to) {
    double& cheapest = prices(from, to);
    for (int at = from + 1; at < to; ++at)
      cheapest = std::min(cheapest, prices(from, at) + 1 + prices(at, to));
    total += cheapest * problem_.demand(from, to);
  });
  return total;
}

int PatternLp::add_splits(const BySegment<double>& duals) {
  int added = 0;
  for_each_segment(problem_.ports, [&](int from, int to) {
    int best = from;
    double cheapest = duals(from, to) - worthwhile;
    for (int at = from + 1; at < to; ++at) {
      const double cost = duals(from, at) + 1 + duals(at, to);
      if (cost < cheapest) best = at;
      cheapest = std::min(cheapest, cost);
    }
    if (best == from) return;
    master_.add_split(from, best, to);
    ++added;
  });
  return added;
}

int PatternLp::price(BySegment<double> prices, const BySegment<double>& duals) {
  double lagrangian = route_cargo(prices);
  int added = 0;
  for (int index = 0; index < std::ssize(problem_.blocks); ++index) {
    if (supervisor_.should_stop()) return added;
    const Relaxation::Block& block = problem_.blocks[index];
    if (index == 0 || block.ceiling != problem_.blocks[index - 1].ceiling)
      pricing_.solve(prices, block.ceiling);
    Profile profiles;
    for (const int stack : block.members())
      lagrangian -= pricing_.add_best_profile(stack, profiles) * block.copies();
    const Relaxation::Effect effect = problem_.effect_of(index, profiles);
    added += add_if_improving(index, std::move(profiles), effect, duals);
  }
  if (lagrangian > centre_value_) {
    centre_value_ = lagrangian;
    centre_ = prices;
    const double safe = lagrangian - rounding_error * magnitude(problem_.instance, prices);
    bound_ = std::max(bound_, static_cast<std::int64_t>(std::ceil(safe)));
  }
  return added;
}

int PatternLp::add_if_improving(int block, Profile profiles, const Relaxation::Effect& effect,
                                const BySegment<double>& duals) {
  double worth = -effect.lifts;
  for (const auto& [segment, count] : effect.offers) worth += duals[segment] * count;
  if (worth < master_.block_price(block) + worthwhile) return 0;
  master_.add_pattern(block, std::move(profiles), effect);
  return 1;
}

void PatternLp::add_companions(BySegment<double> prices, const BySegment<double>& duals) {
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
