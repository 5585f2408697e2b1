#pragma once

#include <string_view>

namespace restow {

/// The kinds of file that hold a real vessel or its cargo.
enum class VesselFormat : unsigned char { none, json, profile, larsen_pacino, master_planning };

[[nodiscard]] VesselFormat vessel_format_of(std::string_view text);

}  // namespace restow
