#pragma once

#include "paper/milp/model/variables.hpp"
#include "restow/plan.hpp"

namespace restow::milp {

/// The values that describe a legal plan. Throws InputError if it relocates in a yard and the
/// variables cannot say so.
[[nodiscard]] Values encode(const Variables& variables, const Plan& plan);

/// Only the ship's variables, w and u.
[[nodiscard]] Values encode_stowage(const Variables& variables, const Plan& plan);

}  // namespace restow::milp
