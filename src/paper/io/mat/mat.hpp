#pragma once

#include <string_view>

#include "restow/instance.hpp"

namespace restow {

/// Reads a MATLAB file in one of the layouts that Junqueira et al. save. If it has no ship, the
/// ship's size is left at 0.
[[nodiscard]] Voyage parse_mat(std::string_view bytes);

}  // namespace restow
