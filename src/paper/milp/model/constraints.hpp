#pragma once

#include "paper/milp/linear/constraint.hpp"
#include "paper/milp/model/variables.hpp"

namespace restow::milp {

// The paper's three groups of constraints. The constraints are named as in docs/exact-model.md.
void add_yard_constraints(const Variables& variables, int port, ConstraintBuilder& constraints);
void add_loading_constraints(const Variables& variables, int port, ConstraintBuilder& constraints);
void add_ship_constraints(const Variables& variables, ConstraintBuilder& constraints);

}  // namespace restow::milp
