#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The lifts within stacks: of a ride that stays while one under it comes or goes, and of each cut.
class LiftCost : public Cost {
 public:
  static constexpr std::string_view name = "lifts within stacks";

  struct Account {
    int lifts = 0;
    int misplaced = 0;  // rides among them
    PortSet ports = 0;
  };
  using Notes = std::array<Account, Change::most_stacks>;

  explicit LiftCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const;
  [[nodiscard]] static float price_order(const Proposal& proposal, Notes& notes);
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void add_to(Score& score) const;

  /// Where the stack has lifts, cuts apart.
  [[nodiscard]] PortSet ports(int stack) const { return accounts_[stack].ports; }

 private:
  std::vector<Account> accounts_;  // by stack
};

}  // namespace restow::vessel
