// Not part of the public interface.

#pragma once

#include <compare>
#include <cstdint>

namespace restow::detail {

/// How good a plan is: the lower the better, in this order. On the paper's ship only the
/// relocations can be other than 0.
struct Score {
  std::int64_t broken_locks = 0;  // of cargo aboard on arrival; a plan with any is illegal
  std::int64_t stranded = 0;      // lifted, and left in a port that is not theirs
  std::int64_t unseaworthy_legs = 0;
  std::int64_t left_ashore = 0;  // the stranded too
  std::int64_t unbalanced_legs = 0;
  std::int64_t with_changes = 0;  // in re-planning: thousandths of relocations, with changed slots
  std::int64_t relocations = 0;
  std::int64_t effort = 0;  // what breaks ties: ballast, and work for the terminals

  /// Worse than any plan's.
  [[nodiscard]] static constexpr Score worst() { return {.broken_locks = std::int64_t{1} << 62}; }
  /// The best of those that are worse.
  [[nodiscard]] Score next() const {
    Score worse = *this;
    ++worse.effort;
    return worse;
  }
  auto operator<=>(const Score&) const = default;
};

}  // namespace restow::detail
