#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The tiers by which a deck stack is a tower, leg by leg. Only its neighbours in the same block
/// count, since another annealer may have the others.
class TowerCost : public Cost {
 public:
  static constexpr std::string_view name = "towers";
  static constexpr bool breaks_ties = true;

  explicit TowerCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const;
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

 private:
  /// With the tiers that `tiers_of(stack)` gives.
  template <class Tiers>
  [[nodiscard]] int too_high(int stack, Tiers tiers_of) const;

  std::vector<std::vector<int>> beside_;  // by stack
  float weight_ = 0;
};

}  // namespace restow::vessel
