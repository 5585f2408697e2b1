#pragma once

// Not part of the public interface.

#include <array>
#include <span>

#include "restow/instance.hpp"
#include "restow/limits.hpp"

namespace restow::detail {

/// Containers by destination.
using Tally = std::array<int, limits::ports>;

/// Counts those of `destinations` that are from `first` up to, but not including, `end`.
void add_to_tally(std::span<const Port> destinations, int first, int end, Tally& tally);

}  // namespace restow::detail
