#pragma once

#include <span>

#include "restow/vessel/check.hpp"
#include "vessel/model/checker/checked_stack.hpp"

namespace restow::vessel {

/// The ship as it leaves a port.
struct Sailing {
  std::span<const CheckedStack> stacks;
  std::span<const Berth> dangerous;  // what needs segregation
};

/// Gives each of `ashore` its reason, by the `ship` that sails without them.
void find_reasons(const Instance& instance, const Sailing& ship, std::span<LeftAshore> ashore);

}  // namespace restow::vessel
