#pragma once

#include <vector>

#include "bound/relaxation.hpp"

namespace restow {

/// Finds the profile whose segments are worth most at given prices, in O(ports^3 tiers).
///
/// best(tier, i, j) is the most that the tiers from `tier` up can earn between ports i and j, where
/// they are all cut. The lowest of them begins with some segment (i, k), which earns its price and
/// carries best(tier + 1, i, k), and goes on with best(tier, k, j).
class Pricing {
 public:
  explicit Pricing(const Relaxation& problem) : problem_(problem), ports_(problem.ports) {}

  /// Fills the table for stacks with `ceiling`, whatever their floor.
  void solve(const BySegment<double>& prices, int ceiling);

  [[nodiscard]] double value(int floor) const { return best(floor, 0)[ports_ - 1]; }
  [[nodiscard]] Profile profile(int floor) const;

 private:
  /// The values for one tier and first port, by last port.
  [[nodiscard]] const double* best(int tier, int from) const {
    return &table_[(static_cast<std::size_t>(tier) * ports_ + from) * ports_];
  }
  /// The last port that a segment in `tier` can reach from `from`; `from` if the tier is closed.
  [[nodiscard]] int reach(int tier, int from) const;
  void trace(int tier, int floor, int from, int to, Profile& profile) const;

  const Relaxation& problem_;
  int ports_;
  int ceiling_ = 0;
  const BySegment<double>* prices_ = nullptr;
  std::vector<double> table_;
};

}  // namespace restow
