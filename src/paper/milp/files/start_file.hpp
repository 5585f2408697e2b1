// The files from which solvers take a start; docs/exact-model.md names the sources.

#pragma once

#include <cstdint>

#include "paper/milp/linear/linear_model.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::milp {

enum class SolverFormat : std::uint8_t { cplex, gurobi, highs, cbc };

/// Writes a value for every variable.
void write_start(const LinearModel& model, const Values& values, SolverFormat format,
                 TextWriter& out);

}  // namespace restow::milp
