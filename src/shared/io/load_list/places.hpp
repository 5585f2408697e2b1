// Where a load list says that its containers stand.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "shared/io/csv/table.hpp"

namespace restow::load_list {

inline constexpr std::string_view place_separators = ".-/_:, ";

/// The number in "3", "03", "T3" or "C".
[[nodiscard]] std::optional<std::int64_t> tier_number(std::string_view label);

/// "B12.04.3" as the stack "B12.04" and the tier 3.
[[nodiscard]] std::optional<std::pair<std::string_view, std::int64_t>> split_position(
    std::string_view text);

struct Place {
  /// A stack's own number, if that is all its name; otherwise negative, and 0 for no place.
  std::int32_t stack = 0;
  std::uint8_t tier = 0;
};

/// Reads the place in each row, and remembers the stacks' names.
class Places {
 public:
  explicit Places(csv::Table& table) : table_(table) {}

  /// Of the table's current row. Returns nothing after a fault.
  [[nodiscard]] std::optional<Place> read();

  /// As the list first spells it.
  [[nodiscard]] std::string name(int stack) const {
    return stack > 0 ? std::to_string(stack) : names_[-stack - 1].spelling;
  }
  /// Numbers first; then names, with "A9" before "A10".
  [[nodiscard]] bool comes_before(int stack, int other) const;

  /// The first position that did not end in a tier, and so counted as no place. Empty if none.
  [[nodiscard]] const std::string& first_unreadable() const { return first_unreadable_; }

 private:
  struct Name {
    std::string spelling;
    std::string key;
  };

  [[nodiscard]] int stack_named(const std::vector<std::string_view>& parts);

  csv::Table& table_;
  std::vector<Name> names_;
  std::unordered_map<std::string, int> by_key_;
  std::vector<std::string_view> parts_;  // of the name in hand
  std::string first_unreadable_;
};

}  // namespace restow::load_list
