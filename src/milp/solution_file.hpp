#pragma once

// The files in which solvers take starts and give solutions; docs/exact-model.md names the sources.

#include <cstdint>
#include <string_view>

#include "io/text_writer.hpp"
#include "milp/model.hpp"

namespace restow::milp {

enum class SolverFormat : std::uint8_t { cplex, gurobi, highs, cbc };

/// Writes a value for every variable.
void write_start(const Model& model, const Values& values, SolverFormat format, TextWriter& out);

/// A variable that a solution file sets to 1.
struct NamedOne {
  std::string name;
  std::int64_t line;
};

/// Reads any of the four formats. Throws InputError if the file holds no solution, or a value that
/// is not 0 or 1.
[[nodiscard]] std::vector<NamedOne> parse_solution(std::string_view text);

}  // namespace restow::milp
