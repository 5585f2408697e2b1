#pragma once

#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Gives each hold without a height limit the room up to the lowest deck stack on its covers, but
/// no less than its tiers of standard containers need. Returns how many got a limit.
int limit_holds_by_covers(std::vector<Stack>& stacks);

}  // namespace restow::vessel
