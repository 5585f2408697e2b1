// For any prices of the sorts of cargo, their value and each hatch's least lifts less earnings add
// up to a bound. A linear program that mixes the stowings found so far suggests the next prices,
// which bring new stowings. It only suggests, so its own rounding cannot make the bound wrong.

#include "vessel/bound/room.hpp"

#include <ClpSimplex.hpp>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "vessel/bound/hatches.hpp"

namespace restow::vessel {
namespace {

int fullest_leg(const Instance& instance) {
  std::vector<std::int64_t> feet(instance.ports());
  for (const Box& box : instance.voyage().containers) {
    feet[std::max(box.origin, 0)] += box.length;
    feet[box.destination] -= box.length;
  }
  std::partial_sum(feet.begin(), feet.end(), feet.begin());
  return static_cast<int>(std::max_element(feet.begin(), feet.end() - 1) - feet.begin());
}

double value_of(std::span<const double> cargo, std::span<const double> prices) {
  return std::inner_product(cargo.begin(), cargo.end(), prices.begin(), 0.0);
}

/// The cheapest mix of stowings that has one in all for each hatch, and carries all the cargo.
class Mix {
 public:
  explicit Mix(const Hatches& hatches) : sorts_(static_cast<int>(hatches.cargo().size())) {
    constexpr double dearest_room = 8;  // lifts for a container; any ceiling keeps the bound valid
    program_.setLogLevel(0);
    program_.resize(sorts_ + hatches.size(), 0);
    for (int sort = 0; sort < sorts_; ++sort) {
      const double one = 1;
      program_.setRowBounds(sort, hatches.cargo()[sort], COIN_DBL_MAX);
      program_.addColumn(1, &sort, &one, 0, COIN_DBL_MAX, dearest_room);
    }
    for (int hatch = 0; hatch < hatches.size(); ++hatch)
      program_.setRowBounds(sorts_ + hatch, 1, 1);
  }

  /// Takes in those of the stowings, one for each hatch, that may gain. Returns whether any may.
  bool add(std::span<const Hatches::Stowing> stowings) {
    constexpr double least_gain = 1e-6;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> rows;
    std::vector<double> counts;
    std::vector<double> lifts;
    for (int row = sorts_; const Hatches::Stowing& it : stowings) {
      const double gain =
          value_of(it.cargo, prices()) + program_.dualRowSolution()[row++] - it.lifts;
      if (solved_ && gain < least_gain) continue;
      for (int sort = 0; sort < sorts_; ++sort) {
        if (it.cargo[sort] == 0) continue;
        rows.push_back(sort);
        counts.push_back(it.cargo[sort]);
      }
      rows.push_back(row - 1);
      counts.push_back(1);
      starts.push_back(static_cast<CoinBigIndex>(rows.size()));
      lifts.push_back(it.lifts);
    }
    if (lifts.empty()) return false;
    program_.addColumns(static_cast<int>(lifts.size()), nullptr, nullptr, lifts.data(),
                        starts.data(), rows.data(), counts.data());
    program_.primal();
    solved_ = true;
    return true;
  }

  [[nodiscard]] double lifts() const { return program_.objectiveValue(); }
  [[nodiscard]] std::span<const double> prices() const {
    return {program_.dualRowSolution(), static_cast<std::size_t>(sorts_)};
  }

 private:
  int sorts_;
  ClpSimplex program_;
  bool solved_ = false;
};

}  // namespace

std::int64_t lifts_for_room(const Instance& instance, Supervisor& clock) {
  constexpr int most_rounds = 100;    // a real vessel needs about 30
  constexpr double steadiness = 0.5;  // the mix's own prices swing from end to end
  constexpr double near_enough = 0.5;
  constexpr double rounding = 1e-4;
  Hatches hatches(instance, fullest_leg(instance));
  Mix mix(hatches);
  std::vector<double> prices(hatches.cargo().size());
  std::vector<double> best_prices = prices;
  double best = -hatches.lifts_to_clear();
  for (int round = 0; round < most_rounds && !clock.should_stop(); ++round) {
    const std::vector<Hatches::Stowing> stowings = hatches.best_at(prices);
    double bound = value_of(hatches.cargo(), prices);
    for (const Hatches::Stowing& it : stowings) bound += it.lifts - value_of(it.cargo, prices);
    if (bound > best) {
      best = bound;
      best_prices = prices;
    }
    const bool gained = mix.add(stowings);
    if (mix.lifts() - best < near_enough) break;
    for (std::size_t sort = 0; sort < prices.size(); ++sort)
      prices[sort] =
          std::lerp(std::max(mix.prices()[sort], 0.0), best_prices[sort], gained ? steadiness : 0);
  }
  return std::llrint(std::ceil(best + hatches.lifts_to_clear() - rounding));
}

}  // namespace restow::vessel
