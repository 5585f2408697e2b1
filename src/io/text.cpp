#include "io/text.hpp"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cwctype>

#include "model/wording.hpp"

namespace restow {
namespace {

std::optional<std::int64_t> in_exponent_form(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool whole =
      error == std::errc{} && end == text.data() + text.size() && value == std::floor(value);
  if (!whole || std::abs(value) >= 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(value);
}

/// `letter` is one UTF-8 character beyond ASCII.
std::string lower_case_letter(std::string_view letter) {
  static locale_t unicode = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (unicode == nullptr) return std::string(letter);
  wint_t code = static_cast<unsigned char>(letter[0]) & (0x7FU >> letter.size());
  for (const char byte : letter.substr(1))
    code = code << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
  code = ::towlower_l(code, unicode);
  if (code < 0x80) return {static_cast<char>(code)};
  std::string bytes;
  unsigned lead_room = 0x3F;
  for (; code > lead_room; code >>= 6, lead_room >>= 1)
    bytes.insert(bytes.begin(), static_cast<char>(0x80 | (code & 0x3F)));
  bytes.insert(bytes.begin(), static_cast<char>(~(2 * lead_room + 1) | code));
  return bytes;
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
  while (!text.empty()) {
    const std::size_t length = std::max<std::size_t>(utf8_length(text), 1);
    if (length == 1) {
      lower += text[0] >= 'A' && text[0] <= 'Z' ? static_cast<char>(text[0] - 'A' + 'a') : text[0];
    } else {
      lower += lower_case_letter(text.substr(0, length));
    }
    text.remove_prefix(length);
  }
  return lower;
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

std::int64_t line_at(std::string_view text, std::size_t offset) {
  std::int64_t line = 1;
  for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
    const bool lone_return = text[at] == '\r' && !text.substr(at + 1).starts_with('\n');
    line += text[at] == '\n' || lone_return ? 1 : 0;
  }
  return line;
}

}  // namespace restow
