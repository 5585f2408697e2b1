#pragma once

#include "restow/vessel/instance.hpp"
#include "shared/run/supervisor.hpp"

namespace restow::vessel {

/// The lifts that it takes to find room for all the cargo of the fullest leg. No plan that leaves
/// nothing ashore has fewer relocations. It holds even if `clock` cuts it short.
[[nodiscard]] std::int64_t lifts_for_room(const Instance& instance, Supervisor& clock);

}  // namespace restow::vessel
