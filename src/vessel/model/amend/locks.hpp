#pragma once

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Throws InputError for each lock that no plan could keep, for its slot alone or for the locks
/// under it.
void require_possible_locks(const Instance& instance);

}  // namespace restow::vessel
