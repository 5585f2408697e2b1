#pragma once

#include "vessel/construct/stowage/order_faults.hpp"
#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The *faults* of each stack, which measure how far it is from the rules of placement.hpp. A fault
/// costs its stack's *pressure*, which rises for as long as the stack has one.
class FaultCost : public Cost {
 public:
  static constexpr std::string_view name = "faults";

  struct Faults {
    PortSet overloaded = 0;  // the legs with an excess
    OrderFaults order;

    [[nodiscard]] bool any() const { return overloaded != 0 || order.count > 0; }
  };
  using Notes = std::array<Faults, Change::most_stacks>;

  explicit FaultCost(const Books& books);

  /// In closing a fault costs millions, and a float would round away whole lifts.
  [[nodiscard]] double price(const Change& change, Notes& notes) const;
  [[nodiscard]] double price_order(const Proposal& proposal, Notes& notes) const;
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);

  [[nodiscard]] const Faults& in(int stack) const { return accounts_[stack].faults; }
  [[nodiscard]] bool any() const;

 private:
  struct Account {
    Faults faults;
    double pressure = 1;
    /// By leg, what stays of an arrival that is past the stack's limits. Empty for other stacks.
    std::vector<Load> tolerated;

    /// `loaded` has the legs with any cargo but the arrival's.
    [[nodiscard]] bool tolerates(const Load& load, int leg, PortSet loaded) const {
      return !tolerated.empty() && (loaded & only(leg)) == 0 && load == tolerated[leg];
    }
  };

  std::vector<Account> accounts_;  // by stack
};

}  // namespace restow::vessel
