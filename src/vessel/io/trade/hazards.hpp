#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace restow::vessel {

/// One of a container's dangerous goods.
struct Substance {
  /// Its own class and then its subsidiary risks, as in "1.4G" or "8". None if it is not known.
  std::vector<std::string> classes{};
  std::string un_number{};
  bool limited_quantity = false;

  auto operator<=>(const Substance&) const = default;
};

/// From free text, such as "3 (8)", "6.1, 3", "3/1263" or "UN 2929 PG II"; nothing if it has a
/// number that is neither a class nor a UN number. In `un_numbers`, a short number lacks its
/// leading zeros.
[[nodiscard]] std::optional<std::vector<Substance>> substances_in(std::string_view classes,
                                                                  std::string_view un_numbers);

/// Whether the text has "LQ", "LTD QTY" or the like.
[[nodiscard]] bool says_limited_quantity(std::string_view text);

/// Each once, as Box::imdg has them. A class that lacks its division stands for all of them.
[[nodiscard]] std::vector<std::string> classes_of(std::span<const Substance> substances);
[[nodiscard]] std::vector<std::string> un_numbers_of(std::span<const Substance> substances);

}  // namespace restow::vessel
