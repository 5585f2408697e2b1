#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "vessel/construct/port_call.hpp"
#include "vessel/construct/stowage/needs.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/construct/stowage/stand_ins.hpp"

namespace restow::vessel {

/// Why a need was not met.
enum class Lapse : std::uint8_t { buried, forbidden };

/// Meets the needs of a port in an order that digs as little as it can, with `stand_ins` if there
/// are any. What it cannot load still waits; it returns the reason for the first of that. The
/// `pressing` yard stacks are emptied as early as may be.
std::optional<Lapse> meet_needs(PortCall& call, Needs needs, StandIns* stand_ins,
                                Identities identities, std::span<const int> pressing = {});

}  // namespace restow::vessel
