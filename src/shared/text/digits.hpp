#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace restow {

inline constexpr std::uint32_t least_of_nine_digits = 100'000'000;

/// Writes a number of up to eight digits, and returns its end; eight bytes are overwritten. Unlike
/// std::to_chars it has no branch on the length, which in a plan could not be predicted.
inline char* write_digits(std::uint32_t number, char* at) {
  // Each step halves the width of a word's lanes, and splits each lane's value between two.
  // The divisions by 100 and 10 are multiplications and shifts.
  const std::uint64_t fours = number / 10'000 | std::uint64_t{number % 10'000} << 32;
  const std::uint64_t hundreds = fours * 10'486 >> 20 & 0x0000'007F'0000'007F;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
  const std::uint64_t tens = twos * 103 >> 10 & 0x000F'000F'000F'000F;
  const std::uint64_t digits = tens | (twos - 10 * tens) << 8;  // the first in the lowest byte

  const int leading_zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
  std::uint64_t text = (digits | 0x3030'3030'3030'3030) >> 8 * leading_zeros;
  if constexpr (std::endian::native == std::endian::big) text = __builtin_bswap64(text);
  std::memcpy(at, &text, sizeof text);
  return at + 8 - leading_zeros;
}

}  // namespace restow
