#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace restow::vessel {

/// The classes and divisions of the IMDG Code. "1" is an explosive of any division.
inline constexpr std::array<std::string_view, 21> hazard_classes{
    "1",   "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "3",
    "4.1", "4.2", "4.3", "5.1", "5.2", "6.1", "6.2", "7",   "8",   "9"};

[[nodiscard]] inline bool is_hazard_class(std::string_view text) {
  return std::ranges::count(hazard_classes, text) > 0;
}

}  // namespace restow::vessel
