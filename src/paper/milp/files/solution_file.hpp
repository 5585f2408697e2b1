#pragma once

// The files in which solvers give solutions; docs/exact-model.md names the sources.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace restow::milp {

/// A variable that a solution file does not set to 0.
struct NamedValue {
  std::string name;
  std::int32_t value;
  std::int64_t line;
};

/// Reads CPLEX's, Gurobi's, HiGHS's or CBC's format. Throws InputError if the file holds no
/// solution, or a value that is not a whole number, or not 0 or 1 in the paper's model.
[[nodiscard]] std::vector<NamedValue> parse_solution(std::string_view text);

}  // namespace restow::milp
