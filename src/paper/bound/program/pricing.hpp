#pragma once

#include <span>
#include <utility>
#include <vector>

#include "paper/bound/program/branch.hpp"

namespace restow {

/// Finds the profile whose segments are worth most at given prices, in O(ports^3 tiers).
///
/// best(tier, i, j) is the most that the tiers from `tier` up can earn between ports i and j, where
/// they are all cut. The lowest of them begins with some segment (i, k), which earns its price and
/// carries best(tier + 1, i, k), and goes on with best(tier, k, j).
class Pricing {
 public:
  explicit Pricing(const Relaxation& problem) : problem_(problem), ports_(problem.ports) {}

  /// From now on a stack in a branch's window earns the branch's price, times its sign.
  void reward(std::span<const Branch> branches, std::span<const double> prices);

  /// Fills the table for the stacks with `ceiling`. `prices` must last as long as it is used.
  void solve(const BySegment<double>& prices, int ceiling);

  /// Appends the best profile of such a stack to `profiles`, and returns its worth: the price of
  /// what it offers, less the cost of lifting cargo aboard early and carrying it on.
  double add_best_profile(int stack, Profile& profiles);

  /// Roughly how many sums it has weighed since the last call.
  [[nodiscard]] double take_work() { return std::exchange(work_, 0); }

 private:
  /// The values for one tier and first port, by last port.
  [[nodiscard]] const double* best(int tier, int from) const {
    return &table_[(static_cast<std::size_t>(std::min(tier, ceiling_)) * ports_ + from) * ports_];
  }
  [[nodiscard]] int reach(int tier, int from) const {
    return reach_of(problem_.instance, ceiling_, tier, from);
  }
  [[nodiscard]] double reward_for(int tier, int from, int to) const {
    return rewards_.empty() ? 0 : rewards_[(tier * ports_ + from) * ports_ + to];
  }
  /// What a segment in `tier` earns.
  [[nodiscard]] double worth(int tier, int from, int to) const {
    return (*prices_)(from, to) + reward_for(tier, from, to);
  }
  /// The next cut of `tier` after `from`, on the best way to `to`.
  int best_cut(int tier, int from, int to);
  void trace(int tier, int floor, int from, int to, std::span<std::uint8_t> profile);

  /// The best that the levels from one up can do before a port where they are all cut.
  struct Unloading {
    double value = 0;
    int off = 0;  // the port where the container aboard at that level comes off
  };
  void plan_unloading(int stack);

  const Relaxation& problem_;
  int ports_;
  int ceiling_ = 0;
  double work_ = 0;
  const BySegment<double>* prices_ = nullptr;
  std::vector<double> rewards_;  // by tier and segment; empty without branches
  std::vector<Port> cuts_;       // as `table_`; 0 until best_cut() is asked
  std::vector<double> table_;
  std::vector<Unloading> unloading_;  // by level and port
};

}  // namespace restow
