#pragma once

#include <string_view>

#include "restow/plan.hpp"

namespace restow::milp {

struct Imported {
  Plan plan;  // legal
  /// The solution was for the ship alone, so the yards were sequenced to deliver its stowage.
  bool ship_only = false;
  std::int64_t repair_lifts = 0;
};

/// The plan in a solver's solution of any of the models. Throws InputError if it is no solution of
/// one for this instance.
[[nodiscard]] Imported import_solution(const Instance& instance, std::string_view text,
                                       std::int64_t most_variables);

}  // namespace restow::milp
