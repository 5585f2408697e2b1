#include "bound/pattern_lp.hpp"

#include <cmath>
#include <limits>

#include "bound/tune.hpp"

namespace restow {
namespace {

constexpr int pivots_a_step =
    200;  // long enough to pay for Clp's start-up, short for the scheduler
constexpr double worthwhile = 1e-6;  // a reduced cost beyond Clp's own tolerance

/// The share of the sums in a Lagrangian that rounding could account for. Each is built by fewer
/// than 2^16 additions of non-negative doubles, with a relative error of 2^-53 each.
constexpr double rounding_error = 0x1p-36;

}  // namespace

PatternLp::PatternLp(const Instance& instance, Supervisor& supervisor)
    : supervisor_(supervisor),
      problem_(instance),
      master_(problem_, supervisor),
      pricing_(problem_),
      centre_(instance.ports()) {
  centre_value_ = route_cargo(centre_);  // at no prices: the lifts that cargo aboard cannot escape
  bound_ = std::llround(centre_value_);
}

void PatternLp::step() {
  if (!master_.improve(pivots_a_step)) {
    done_ = master_.failed();
    return;
  }
  const auto settled = [&] {
    return master_.objective() < static_cast<double>(bound_) + TUNE("GAP", 1e-5);
  };
  if (settled()) {
    done_ = true;
    return;
  }
  ++rounds_;
  const BySegment<double> duals = master_.prices();
  if (TUNE("LPLOG", 0) > 0 && rounds_ % 20 == 0)
    fprintf(stderr, "lp %d %.2fs obj %.2f lag %.2f\n", rounds_, supervisor_.elapsed().count(),
            master_.objective(), centre_value_);
  master_.tidy();
  const int splits = add_splits(duals);

  // The master's prices swing wildly. Those between them and the centre find better patterns.
  const double smoothing = TUNE("SMOOTH", 0.5);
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
  for (const auto& [deadline, destination, count] : problem_.aboard) {
    double cheapest = std::numeric_limits<double>::infinity();
    for (int off = 0; off <= deadline; ++off) {
      cheapest = std::min(cheapest,
                          prices(0, off) + (off < destination ? 1 + prices(off, destination) : 0));
    }
    total += cheapest * count;
  }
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
  const double paid = route_cargo(prices);
  double earned = 0;
  int added = 0;
  for (int shape = 0; shape < std::ssize(problem_.shapes); ++shape) {
    const auto& [floor, ceiling, stacks] = problem_.shapes[shape];
    if (shape == 0 || ceiling != problem_.shapes[shape - 1].ceiling) {
      if (supervisor_.should_stop()) return added;
      pricing_.solve(prices, ceiling);
    }
    earned += pricing_.value(floor) * static_cast<double>(stacks.size());
    added += add_if_improving(shape, pricing_.profile(floor), duals);
  }
  if (paid - earned > centre_value_) {
    centre_value_ = paid - earned;
    centre_ = prices;
    const double safe = centre_value_ - rounding_error * (paid + earned);
    bound_ = std::max(bound_, static_cast<std::int64_t>(std::ceil(safe)));
  }
  return added;
}

int PatternLp::add_if_improving(int shape, Profile profile, const BySegment<double>& duals) {
  double worth = 0;
  for_each_offer(
      profile, [&](int leg) { return problem_.capacity(shape, leg); },
      [&](int from, int to, int /*level*/, int count) { worth += duals(from, to) * count; });
  if (worth < master_.shape_price(shape) + worthwhile) return 0;
  master_.add_pattern(shape, std::move(profile));
  return 1;
}

int PatternLp::add_companions(BySegment<double> prices, const BySegment<double>& duals) {
  const auto shapes = static_cast<int>(problem_.shapes.size());
  const int companions = static_cast<int>(TUNE("COMP", 1) * problem_.ports) - shapes;
  int added = 0;
  for (int round = 0; round < companions && !supervisor_.should_stop(); ++round) {
    const int shape = (rounds_ + round) % shapes;
    pricing_.solve(prices, problem_.shapes[shape].ceiling);
    Profile profile = pricing_.profile(problem_.shapes[shape].floor);
    for_each_offer(
        profile, [&](int leg) { return problem_.capacity(shape, leg); },
        [&](int from, int to, int /*level*/, int /*count*/) {
          prices(from, to) *= TUNE("DISC", 0.9);
        });
    if (round > 0) added += add_if_improving(shape, std::move(profile), duals);
  }
  return added;
}

}  // namespace restow
