#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// Forbids a move that would put a 20 ft over a footing that is not full, or leave one so. That is
/// no fault to be pressed, since the stack that could mend it is not the one that has it.
class FootingCost : public Cost {
 public:
  static constexpr std::string_view name = "footings";

  explicit FootingCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& /*notes*/) const {
    return matters_ && undermines(change) ? impossible : 0;
  }
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;

 private:
  [[nodiscard]] bool undermines(const Change& change) const;

  bool matters_;
};

}  // namespace restow::vessel
