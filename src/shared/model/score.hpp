#pragma once

#include <compare>
#include <cstdint>

namespace restow {

/// How good a plan is: the lower the better, in this order. On the paper's ship only the
/// relocations can be other than 0.
struct Score {
  std::int64_t left_ashore = 0;
  std::int64_t unbalanced_legs = 0;
  std::int64_t relocations = 0;

  /// One number with the same order. Where there are only relocations, it is their number.
  [[nodiscard]] std::int64_t key() const {
    return (left_ashore << ashore_shift) + (unbalanced_legs << legs_shift) + relocations;
  }
  [[nodiscard]] static Score from_key(std::int64_t key) {
    return {key >> ashore_shift, key % (std::int64_t{1} << ashore_shift) >> legs_shift,
            key % (std::int64_t{1} << legs_shift)};
  }
  auto operator<=>(const Score&) const = default;

 private:
  static constexpr int legs_shift = 36;
  static constexpr int ashore_shift = 42;
};

}  // namespace restow
