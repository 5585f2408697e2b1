#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace restow {

/// A slot as the trade names it (ISO 9711). A 20 ft has an odd bay, and a 40 ft the even one
/// between two of those. Rows count outwards, odd to starboard. Tiers are even, and from about 80
/// on deck.
struct Position {
  static constexpr int lowest_on_deck = 50;
  static constexpr int most_bays = 999;
  static constexpr int most_rows = 99;
  static constexpr int most_tiers = 198;

  int bay = 0;
  int row = 0;
  int tier = 0;

  /// From either form below. Leading zeros may be missing.
  [[nodiscard]] static std::optional<Position> parse(std::string_view text);
  /// "0140382", for files.
  [[nodiscard]] std::string code() const;
  /// "14-03-82", for people.
  [[nodiscard]] std::string text() const;

  auto operator<=>(const Position&) const = default;
};

/// A row's place from port (negative) to starboard.
[[nodiscard]] constexpr int across(int row) {
  return row % 2 == 0 ? -row / 2 : (row + 1) / 2;
}

}  // namespace restow
