#pragma once

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Where the order of a stack's rides breaks the rules on what lies under or beside a container.
struct OrderFaults {
  int count = 0;            // legs of a reefer without a plug, or of a ride on what cannot bear it
  PortSet unsupported = 0;  // the legs of each kind
  PortSet unplugged = 0;
  PortSet plugs_taken = 0;  // no fault: the legs with a reefer for every plug
};

/// A ride that is misplaced has none, since it may stay as it arrived.
[[nodiscard]] OrderFaults order_faults(const Rides& rides, const Stack& stack);

}  // namespace restow::vessel
