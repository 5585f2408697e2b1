#pragma once

#include "restow/control.hpp"

namespace restow::cli {

/// The time since the program started.
[[nodiscard]] Seconds time_taken();

}  // namespace restow::cli
