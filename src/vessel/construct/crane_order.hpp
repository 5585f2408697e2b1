#pragma once

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Puts each port's moves in an order that a crane can follow: bay by bay from the bow, and tier by
/// tier, as far as the covers and the yard allow. The moves themselves stay as they are.
void order_for_cranes(const Instance& instance, Plan& plan);

}  // namespace restow::vessel
