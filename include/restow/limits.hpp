#pragma once

#include <cstdint>

/// The largest inputs restow accepts. Anything past one of them is refused with an InputError.
namespace restow::limits {

inline constexpr int ports = 60;
inline constexpr int tiers = 250;
inline constexpr int ship_stacks = 100'000;
inline constexpr int yard_stacks = 1'000'000;
inline constexpr int containers = 5'000'000;
/// In the variables that are read from a .mat file.
inline constexpr int mat_numbers = 25'000'000;
inline constexpr int json_depth = 32;
inline constexpr std::int64_t file_bytes = std::int64_t{2} << 30;
/// Of the parts of an .xlsx workbook that are read, once unpacked.
inline constexpr std::int64_t workbook_bytes = std::int64_t{512} << 20;

/// Of an exact model, unless the caller allows more.
inline constexpr std::int64_t default_variables = 5'000'000;

// A vessel has the limits above on ports and yards, and these.
inline constexpr int vessel_stacks = 20'000;
inline constexpr int vessel_tiers = 30;
inline constexpr int vessel_containers = 500'000;
inline constexpr int covers_a_stack = 8;
inline constexpr int zones = 60;
inline constexpr int hydrostatic_rows = 5000;
inline constexpr int tanks = 200;
inline constexpr int frames = 400;
inline constexpr int cranes = 100;
inline constexpr int substances = 999;  ///< Dangerous ones, in one container.
inline constexpr int container_tonnes = 1000;
inline constexpr int container_metres = 20;

}  // namespace restow::limits
