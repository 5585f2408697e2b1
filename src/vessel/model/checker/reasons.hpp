#pragma once

#include <span>

#include "restow/vessel/check.hpp"
#include "vessel/model/checker/checked_stack.hpp"

namespace restow::vessel {

/// Gives each of `ashore` its reason, by the `ship` that sails without them.
void find_reasons(const Instance& instance, std::span<const CheckedStack> ship,
                  std::span<LeftAshore> ashore);

}  // namespace restow::vessel
