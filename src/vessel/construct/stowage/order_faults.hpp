#pragma once

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Where the order of a stack's rides breaks the rules on what lies under or beside a container.
struct OrderFaults {
  int count = 0;            // legs of a ride without a plug, a pair or a bearer; tiers off a lock
  PortSet unplugged = 0;    // the legs of a reefer without a plug
  PortSet unsupported = 0;  // and those of the other faults
  PortSet plugs_taken = 0;  // no fault: the legs with a reefer for every plug
};

/// A ride that is misplaced may stay as it arrived, unless it is locked elsewhere.
[[nodiscard]] OrderFaults order_faults(const Instance& instance, int stack, const Rides& rides);

}  // namespace restow::vessel
