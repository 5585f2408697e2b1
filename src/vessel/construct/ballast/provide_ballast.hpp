#pragma once

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Gives each leg of the plan that is judged the best ballast for its cargo, which may be the one
/// that it has. The others get none.
void provide_ballast(const Instance& instance, Plan& plan);

}  // namespace restow::vessel
