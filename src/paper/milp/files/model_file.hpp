#pragma once

// Both formats give the variables in the order of their columns, which HiGHS's starts rely on.

#include "paper/milp/linear/linear_model.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::milp {

/// CPLEX's LP format.
void write_lp(const LinearModel& model, TextWriter& out);

/// Free MPS. It lists the matrix by columns, so the constraints are generated once for each `batch`
/// entries.
void write_mps(const LinearModel& model, TextWriter& out, std::size_t batch = 12'000'000);

}  // namespace restow::milp
