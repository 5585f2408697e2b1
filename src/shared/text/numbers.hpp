#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace restow {

/// The number that all of `text` spells, as std::from_chars reads it.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// The value of "3", "+3", "3.0", "3,00" or "3e+00". "3.000" and "3,000" could mean three thousand,
/// so they have none.
[[nodiscard]] std::optional<std::int64_t> whole_number(std::string_view text);

/// For formats that never mark thousands: the value of "+2.5", "2,5" or "2.500".
[[nodiscard]] std::optional<double> decimal_number(std::string_view text);

/// As whole_number(), and also "2.5", "2,5" or "0.125". "2.500" and "2,500" have none.
[[nodiscard]] std::optional<double> real_number(std::string_view text);

}  // namespace restow
