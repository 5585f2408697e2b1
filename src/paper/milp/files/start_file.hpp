// The files from which solvers take a start; docs/exact-model.md names the sources.

#pragma once

#include "paper/milp/linear/linear_model.hpp"
#include "restow/exact.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::milp {

/// Writes a value for every variable.
void write_start(const LinearModel& model, const Values& values, SolverFormat format,
                 TextWriter& out);

}  // namespace restow::milp
