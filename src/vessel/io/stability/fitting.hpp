#pragma once

#include "restow/vessel/io.hpp"

namespace restow::vessel {

/// What tells which way x grows. A booklet may list its frames from either end, so there the bays
/// decide, whose numbers grow aft.
enum class Axis : std::uint8_t { as_the_frames, as_the_bays };

/// Makes x grow forward and the frames run aft, and warns of data that seems to be another ship's.
void fit_stability(Voyage& voyage, Axis axis, const ReadOptions& options);

}  // namespace restow::vessel
