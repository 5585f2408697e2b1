#pragma once

#include <string_view>

#include "restow/vessel/io.hpp"

namespace restow::vessel {

/// Warns of what the profile lacks, and what was assumed instead.
[[nodiscard]] Vessel parse_staf(std::string_view text, const ReadOptions& options);

}  // namespace restow::vessel
