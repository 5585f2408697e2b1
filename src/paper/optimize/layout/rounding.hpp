#pragma once

#include "paper/bound/guide.hpp"
#include "paper/bound/relaxation.hpp"
#include "paper/optimize/layout/layout.hpp"
#include "restow/random.hpp"

namespace restow {

/// The guide's solution in whole stacks. It is seldom feasible, but lacks few segments.
[[nodiscard]] Layout rounded_layout(const ShipSpace& space, const Relaxation& problem,
                                    const Guide& guide, Random& random);

}  // namespace restow
