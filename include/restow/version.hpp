#pragma once

#include <string_view>

namespace restow {

/// As "major.minor.patch".
[[nodiscard]] std::string_view version();

}  // namespace restow
