#pragma once

// The files in which solvers give solutions; docs/exact-model.md names the sources.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace restow::milp {

/// A variable that a solution file sets to 1.
struct NamedOne {
  std::string name;
  std::int64_t line;
};

/// Reads CPLEX's, Gurobi's, HiGHS's or CBC's format. Throws InputError if the file holds no
/// solution, or a value that is not 0 or 1.
[[nodiscard]] std::vector<NamedOne> parse_solution(std::string_view text);

}  // namespace restow::milp
