#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "paper/optimize/layout/layout_state.hpp"
#include "shared/search/metropolis.hpp"

namespace restow {

/// Looks for a feasible layout with few lifts, passing freely through infeasible ones.
///
/// It is a Metropolis walk over exchanges. A layout costs `lift_price_` for each lift and a weight
/// for each lacking segment. While a segment is lacking its weight rises, until something gives way
/// and the layout is feasible; then all weights relax and the next cycle begins. A lacking segment
/// can thus travel from stack to stack until it meets a spare one, which finds exchanges among any
/// number of stacks at the cost of moves in one.
class LayoutSearch {
 public:
  LayoutSearch(const ShipSpace& space, Layout start, Random random);

  /// Bases the weights on the linear program's prices. They show which segments are scarce on the
  /// whole, which a walk would take long to learn.
  void set_prices(const BySegment<double>& prices);

  /// From now on, feasible layouts with fewer than `lifts` are finds.
  void aim_below(std::int64_t lifts) { to_beat_ = lifts; }
  [[nodiscard]] std::int64_t to_beat() const { return to_beat_; }

  /// Makes one iteration's steps.
  void advance();

  /// The best find since the last call, if any. It has to_beat() lifts.
  [[nodiscard]] std::optional<Layout> take_find() { return std::exchange(find_, std::nullopt); }

 private:
  [[nodiscard]] float penalty_change(Exchange exchange) const;
  void try_any_stack(float allowance);
  void try_to_supply(float allowance);
  void try_to_drop_split(float allowance);
  void try_to_add_split(float allowance);
  void note_feasible();
  void begin_cycle();
  void adapt_weights();

  int ports_;
  LayoutState state_;
  Random random_;
  Metropolis metropolis_;
  BySegment<float> prices_;
  BySegment<float> pressures_;
  BySegment<float> weights_;  // pressure + trust_ * lift_price_ * price
  int undo_ = -1;             // the code that would reverse the last try_to_supply()

  // Drawn anew for each cycle.
  float lift_price_ = 0;
  float trust_ = 0;
  float relaxation_ = 0;
  int cycle_age_ = 0;  // in iterations

  std::int64_t to_beat_ = std::numeric_limits<std::int64_t>::max();
  std::optional<Layout> find_;
};

}  // namespace restow
