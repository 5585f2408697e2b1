#pragma once

#include "paper/bound/pattern_lp.hpp"
#include "paper/optimize/layout/layout.hpp"
#include "restow/random.hpp"

namespace restow {

/// The linear program's solution in whole stacks. It is seldom feasible, but lacks few segments.
[[nodiscard]] Layout rounded_layout(const ShipSpace& space, const PatternLp& program,
                                    Random& random);

}  // namespace restow
