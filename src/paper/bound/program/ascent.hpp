#pragma once

#include "paper/model/segments.hpp"

namespace restow {

/// Seeks the prices with the highest Lagrangian without the master, in a fixed number of ever
/// shorter steps. A segment's price rises while the best patterns offer too few of it.
class Ascent {
 public:
  explicit Ascent(int ports) : ports_(ports), prices_(ports), mean_(ports), square_(ports) {}

  [[nodiscard]] int steps_left() const;
  [[nodiscard]] const BySegment<double>& prices() const { return prices_; }
  /// The lifts that the last step took to make up for shortfalls.
  [[nodiscard]] const std::vector<Split>& splits() const { return splits_; }

  /// `shortfall` is each segment's demand, less what the best patterns at prices() offer.
  void step(const BySegment<double>& shortfall);

 private:
  int ports_;
  int steps_ = 0;
  BySegment<double> prices_;
  BySegment<double> mean_;    // of the recent shortfalls
  BySegment<double> square_;  // and of their squares
  std::vector<Split> splits_;
};

}  // namespace restow
