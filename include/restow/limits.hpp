#pragma once

#include <cstdint>

/// The largest inputs restow accepts. Anything past one of them is refused with an InputError.
namespace restow::limits {

inline constexpr int ports = 60;
inline constexpr int tiers = 250;
inline constexpr int ship_stacks = 100'000;
inline constexpr int yard_stacks = 1'000'000;
inline constexpr int containers = 5'000'000;
inline constexpr int mat_numbers =
    25'000'000;  ///< In the variables that are read from a .mat file.
inline constexpr int json_depth = 32;
inline constexpr std::int64_t file_bytes = std::int64_t{2} << 30;

}  // namespace restow::limits
