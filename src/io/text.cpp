#include "io/text.hpp"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cwctype>

#include "model/parse_number.hpp"
#include "model/utf8.hpp"

namespace restow {
namespace {

std::optional<std::int64_t> in_exponent_form(std::string_view text) {
  const std::optional<double> value = parse_number<double>(text);
  if (!value || *value != std::floor(*value) || std::abs(*value) >= 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(*value);
}

char32_t lower_case_letter(char32_t code) {
  if (code < 0x80) return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
  static locale_t unicode = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode == nullptr ? code : ::towlower_l(code, unicode);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  const auto blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  while (!text.empty()) {
    if (blank(text.front())) {
      text.remove_prefix(1);
    } else if (blank(text.back())) {
      text.remove_suffix(1);
    } else if (text.starts_with(no_break_space)) {
      text.remove_prefix(no_break_space.size());
    } else if (text.ends_with(no_break_space)) {
      text.remove_suffix(no_break_space.size());
    } else {
      break;
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower;
  for_each_character(text, [&](const Character& character) {
    if (character.valid) {
      append_utf8(lower_case_letter(character.code), lower);
    } else {
      lower += character.bytes;
    }
  });
  return lower;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

std::optional<std::int64_t> whole_number(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{}) return std::nullopt;
  const std::string_view rest = text.substr(end - text.data());
  if (rest.empty()) return number;
  if (rest.find_first_of("eE") != std::string_view::npos) return in_exponent_form(text);
  const bool zero_fraction = (rest[0] == '.' || rest[0] == ',') &&
                             rest.find_first_not_of('0', 1) == std::string_view::npos;
  const bool may_be_thousands = rest.size() == 4 && number != 0;
  return zero_fraction && !may_be_thousands ? std::optional(number) : std::nullopt;
}

std::optional<double> real_number(std::string_view text) {
  if (const auto whole = whole_number(text)) return static_cast<double>(*whole);
  std::string spelling(trimmed(text));
  std::ranges::replace(spelling, ',', '.');
  const std::optional<double> value = parse_number<double>(spelling);
  if (!value || !std::isfinite(*value)) return std::nullopt;
  const bool may_be_thousands = spelling.size() > 4 && spelling[spelling.size() - 4] == '.' &&
                                std::abs(*value) >= 1 && std::abs(*value) < 1000;
  return may_be_thousands ? std::nullopt : value;
}

std::int64_t line_at(std::string_view text, std::size_t offset) {
  std::int64_t line = 1;
  for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
    const bool lone_return = text[at] == '\r' && !text.substr(at + 1).starts_with('\n');
    line += text[at] == '\n' || lone_return ? 1 : 0;
  }
  return line;
}

}  // namespace restow
