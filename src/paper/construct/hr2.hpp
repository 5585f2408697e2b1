#pragma once

#include "restow/construct.hpp"

namespace restow {

/// The best of HR1's plan and `runs` passes of Hr2Rule. On a tie HR1 wins, then the earliest run.
[[nodiscard]] MultiStartResult hr2(const Instance& instance, int runs, const Control& control = {});

}  // namespace restow
