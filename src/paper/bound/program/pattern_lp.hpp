#pragma once

#include <cstdint>
#include <optional>

#include "paper/bound/program/ascent.hpp"
#include "paper/bound/program/master.hpp"
#include "paper/bound/program/pricing.hpp"

namespace restow {

/// The stack-pattern linear program, solved by column generation in short steps.
///
/// bound() never rests on the solver's word. For any prices of the segments, the cheapest routes
/// of all containers, less the most that the stacks can earn, are a lower bound (the Lagrangian);
/// the solver, or an Ascent, only suggests the prices.
class PatternLp {
 public:
  PatternLp(const Instance& instance, Supervisor& supervisor);

  /// Returns an estimate of its time, in units of about 30 µs, that does not depend on
  /// the clock.
  double step();
  /// Whether further steps could not raise the bound.
  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] std::int64_t bound() const { return bound_; }

  /// Starts again, for the layouts that keep to `branches`. Their program is known to cost at least
  /// `value`, and is followed to its optimum unless the bound reaches `enough`.
  void keep_to(std::span<const Branch> branches, double value, std::int64_t enough);

  /// Raises the bound with prices from elsewhere, if they are better. There must be no branches.
  void try_prices(BySegment<double> prices);

  /// What each segment is worth, in lifts, by the prices that gave the bound.
  [[nodiscard]] const BySegment<double>& prices() const { return centre_.segments; }
  /// Those, and the master's solution.
  [[nodiscard]] Guide guide() const {
    return {limits_ ? Guide::Kind::branch : Guide::Kind::relaxed, prices(), master_.patterns(),
            master_.splits()};
  }
  /// Once, when the ascent has ended: the mean of its last patterns, which is nearly a solution.
  [[nodiscard]] std::optional<Guide> take_ascent_guide();
  [[nodiscard]] const Relaxation& problem() const { return problem_; }
  /// Whether the next step is one of the ascent.
  [[nodiscard]] bool ascending() const;
  [[nodiscard]] const Master& master() const { return master_; }

 private:
  void ascend();
  void generate_columns();
  [[nodiscard]] bool solved() const;
  [[nodiscard]] Prices smoothed(Prices duals) const;
  /// Lowers each price to that of the cheapest route with lifts, and returns what all cargo pays.
  double route_cargo(BySegment<double>& prices) const;
  int add_splits(const BySegment<double>& duals);
  /// Raises the bound with `prices`, and calls `take(block, profiles, effect)` with their best
  /// patterns.
  template <class Take>
  void evaluate(Prices prices, Take take);
  /// Adds the best patterns at `prices` if they improve the master, and returns how many.
  int price(Prices prices, const Prices& duals);
  int add_if_improving(int block, Profile profiles, const Relaxation::Effect& effect,
                       const Prices& duals);
  /// Adds patterns that suit what the best one leaves over, which saves most of the rounds.
  void add_companions(BySegment<double> prices, const Prices& duals);

  Supervisor& supervisor_;
  Relaxation problem_;
  Master master_;
  Pricing pricing_;
  Ascent ascent_;
  std::vector<PatternUse> ascent_patterns_;
  double effort_ = 0;  // of all steps so far
  Prices centre_;      // the prices of the best Lagrangian so far
  double centre_value_ = 0;
  std::int64_t bound_ = 0;
  /// What keep_to() was last told.
  struct Limits {
    double value;
    std::int64_t enough;
  };
  std::optional<Limits> limits_;
  int rounds_ = 0;
  bool done_ = false;
};

}  // namespace restow
