#pragma once

#include "milp/model.hpp"
#include "restow/plan.hpp"

namespace restow::milp {

/// The plan that `values` describe. They must satisfy the model. Where it leaves the yards out, the
/// plan loads them as if they were loose: it shows the stowage, but is not legal.
[[nodiscard]] Plan decode(const Variables& variables, const Values& values);

}  // namespace restow::milp
