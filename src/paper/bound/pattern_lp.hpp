#pragma once

#include <cstdint>
#include <optional>

#include "paper/bound/ascent.hpp"
#include "paper/bound/master.hpp"
#include "paper/bound/pricing.hpp"

namespace restow {

/// The stack-pattern linear program, solved by column generation in short steps.
///
/// bound() never rests on the solver's word. For any prices of the segments, the cheapest routes
/// of all containers, less the most that the stacks can earn, are a lower bound (the Lagrangian);
/// the solver, or an Ascent, only suggests the prices.
class PatternLp {
 public:
  PatternLp(const Instance& instance, Supervisor& supervisor);

  /// Returns an estimate of its time, in units of about 50 microseconds, that does not depend on
  /// the clock.
  double step();
  /// Whether further steps could not raise the bound.
  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] std::int64_t bound() const { return bound_; }

  /// What each segment is worth, in lifts, by the prices that gave the bound.
  [[nodiscard]] const BySegment<double>& prices() const { return centre_; }
  [[nodiscard]] const Relaxation& problem() const { return problem_; }
  [[nodiscard]] const Ascent& ascent() const { return ascent_; }
  [[nodiscard]] const Master& master() const { return master_; }

 private:
  void ascend();
  void generate_columns();
  /// Lowers each price to that of the cheapest route with lifts, and returns what all cargo pays.
  double route_cargo(BySegment<double>& prices) const;
  int add_splits(const BySegment<double>& duals);
  /// Raises the bound with `prices`, and calls `take(block, profiles, effect)` with their best
  /// patterns.
  template <class Take>
  void evaluate(BySegment<double> prices, Take take);
  /// Adds the best patterns at `prices` if they improve the master, and returns how many.
  int price(BySegment<double> prices, const BySegment<double>& duals);
  int add_if_improving(int block, Profile profiles, const Relaxation::Effect& effect,
                       const BySegment<double>& duals);
  /// Adds patterns that suit what the best one leaves over, which saves most of the rounds.
  void add_companions(BySegment<double> prices, const BySegment<double>& duals);

  Supervisor& supervisor_;
  Relaxation problem_;
  Master master_;
  Pricing pricing_;
  Ascent ascent_;
  double effort_ = 0;         // of all steps so far
  BySegment<double> centre_;  // the prices of the best Lagrangian so far
  double centre_value_ = 0;
  std::int64_t bound_ = 0;
  int rounds_ = 0;
  bool done_ = false;
};

}  // namespace restow
