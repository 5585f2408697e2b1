#pragma once

#include <string_view>

#include "restow/instance.hpp"

namespace restow {

[[nodiscard]] bool looks_like_mat(std::string_view bytes);

/// Reads a MATLAB file laid out as Junqueira et al. publish theirs.
[[nodiscard]] Voyage parse_mat(std::string_view bytes);

}  // namespace restow
