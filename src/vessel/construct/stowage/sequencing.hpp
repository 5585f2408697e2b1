#pragma once

#include "vessel/construct/port_call.hpp"
#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Whether a container may take the place of another that is like it.
enum class Identities : std::uint8_t { kept, exchanged };

/// A legal plan that follows `stowage` as far as the rules and the yards allow, and HR1 elsewhere.
[[nodiscard]] ScoredPlan sequence(const Instance& instance, Stowage stowage, Identities identities);

}  // namespace restow::vessel
