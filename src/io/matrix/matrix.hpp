#pragma once

#include <string_view>

#include "restow/instance.hpp"

namespace restow {

/// Reads a transport matrix. Without a header, the ship's size is left at 0.
[[nodiscard]] Voyage parse_matrix(std::string_view text);

}  // namespace restow
