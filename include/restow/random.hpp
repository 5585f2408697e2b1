#pragma once

#include <cstdint>

namespace restow {

namespace detail {

/// Lemire's method draws below `range` by the top half of `scaled`, its product with 32 random
/// bits. This tells the few products that would favour some results, and must be drawn again.
inline bool unfair(std::uint64_t scaled, std::uint32_t range) {
  const auto low = static_cast<std::uint32_t>(scaled);
  return low < range && low < -range % range;
}

}  // namespace detail

/// A small, fast random stream (SplitMix64) that is the same on every platform.
class Random {
 public:
  /// The stream depends on `seed` and `stream` alone.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
      : state_(mix(mix(seed + step) + stream)) {}

  /// A stream of its own for each `branch`, which depends on this one's state and does not move it.
  [[nodiscard]] Random fork(std::uint64_t branch) const { return Random(state_, branch); }

  std::uint64_t next() { return mix(state_ += step); }

  /// A number from 0 to `count` - 1, each equally likely. `count` must be positive.
  int below(int count) {
    const auto range = static_cast<std::uint32_t>(count);
    std::uint64_t scaled = (next() >> 32) * range;
    while (detail::unfair(scaled, range)) [[unlikely]]
      scaled = (next() >> 32) * range;
    return static_cast<int>(scaled >> 32);
  }

  /// A number from 0 up to, but not including, 1.
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  bool operator==(const Random&) const = default;

 private:
  static constexpr std::uint64_t step = 0x9E3779B97F4A7C15;

  static constexpr std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
  }

  std::uint64_t state_;
};

}  // namespace restow
