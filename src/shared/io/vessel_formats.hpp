#pragma once

#include <string_view>

namespace restow {

/// The kinds of file that hold a real vessel or its cargo.
enum class VesselFormat : unsigned char {
  none,
  json,
  staf,
  edifact,
  profile,
  larsen_pacino,
  master_planning
};

[[nodiscard]] VesselFormat vessel_format_of(std::string_view text);

[[nodiscard]] constexpr bool is_bare_vessel(VesselFormat format) {
  return format == VesselFormat::staf || format == VesselFormat::profile;
}

/// Where an EDIFACT interchange begins, after any title; or npos.
[[nodiscard]] std::size_t edifact_start(std::string_view text);

}  // namespace restow
