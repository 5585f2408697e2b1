#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The moves of the long crane. In each port, every *reach* of a crane that has nearly as many
/// moves as the busiest pays for them, unless the other cranes would take as long anyway. So the
/// work spreads a little further in each round. An annealer sees its own moves magnified.
class CraneCost : public Cost {
 public:
  static constexpr std::string_view name = "the long crane";
  static constexpr bool breaks_ties = true;

  struct Notes {
    std::vector<float> excess;  // by port and reach: its moves above the port's level
  };

  explicit CraneCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const;
  void commit(const Change& change, Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

 private:
  float shift(const Change& change, int sign, Notes& notes) const;
  [[nodiscard]] std::vector<int> moves_by_bay(int port) const;

  int ports_;
  int bays_;
  std::vector<int> cranes_;  // by port
  std::vector<int> moves_;   // by stack and port
  // As the round began.
  std::vector<float> excess_;
  std::vector<float> prices_;  // by port: of the square of an excess
  float parts_ = 1;
};

}  // namespace restow::vessel
