#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The destinations in each block beyond its first, leg by leg. A destination counts for less while
/// it has few containers there, so that they can leave one by one.
class BlockCost : public Cost {
 public:
  static constexpr std::string_view name = "destinations in blocks";
  static constexpr bool breaks_ties = true;

  struct Notes {};

  explicit BlockCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes);
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

 private:
  /// Counts the ride into the block, or out of it. Returns what that adds.
  float count(int stack, const Ride& ride, int sign);
  float count(const Change& change, int sign);

  [[nodiscard]] float share_of(int containers) const {
    return shares_[std::min<std::size_t>(containers, shares_.size() - 1)];
  }

  int legs_;
  std::size_t stride_;  // of a block, which shares no cache line with the next
  /// By block, destination and leg: containers. The first port stands for all together.
  std::vector<int> counts_;
  std::array<float, 128> shares_{};  // by containers: the cost of a destination with so many
};

}  // namespace restow::vessel
