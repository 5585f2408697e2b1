#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

// No container is outside these.
inline constexpr Kilograms lightest_container = 1000;
inline constexpr Kilograms heaviest_container = 60'000;

inline constexpr double kilograms_a_pound = 0.45359237;

inline constexpr Millimetres farthest_overhang = 15'000;  // or over-height

/// Of a unit of length, by its code or its usual abbreviation in upper case.
[[nodiscard]] inline std::optional<double> millimetres_in(std::string_view unit) {
  if (unit == "CMT" || unit == "CM" || unit == "CMS") return 10;
  if (unit == "MMT" || unit == "MM") return 1;
  if (unit == "MTR" || unit == "M") return 1000;
  if (unit == "INH" || unit == "IN" || unit == "INCH" || unit == "INCHES") return 25.4;
  if (unit == "FOT" || unit == "FT") return 304.8;
  return std::nullopt;
}

/// Tonnes as kilograms, or metres as millimetres. What is beyond any ship becomes `unlimited`.
[[nodiscard]] inline int thousandths(double value) {
  return static_cast<int>(std::clamp<double>(std::nearbyint(value * 1000), -unlimited, unlimited));
}

/// The weight of a light ship, which may be beyond thousandths().
[[nodiscard]] inline std::int64_t light_kilograms(double tonnes) {
  constexpr double heaviest = 1e15;
  return std::llrint(std::clamp(tonnes * 1000, -heaviest, heaviest));
}

}  // namespace restow::vessel
