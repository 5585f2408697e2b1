#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// What is awkward to lash on a deck stack: a container that is top-heavy, and cargo out of gauge
/// for each tier that it stands above the second.
class DeckCost : public Cost {
 public:
  static constexpr std::string_view name = "awkward on deck";
  static constexpr bool breaks_ties = true;

  using Notes = std::array<int, Change::most_stacks>;

  explicit DeckCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const;
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

 private:
  [[nodiscard]] int awkward_in(int stack, const Rides& rides) const;

  std::vector<int> counts_;  // by stack
  float weight_ = 0;
};

}  // namespace restow::vessel
