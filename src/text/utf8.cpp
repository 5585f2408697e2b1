#include "text/utf8.hpp"

#include <array>
#include <bit>

namespace restow {

Character first_wide_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const Character stray{text.substr(0, 1), lead, false};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return stray;
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return stray;
    code = code << 6 | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_by_length{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  if (code < least_by_length[length] || surrogate || code > 0x10FFFF) return stray;
  return {text.substr(0, length), code, true};
}

void append_utf8(char32_t code, std::string& text) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const std::size_t start = text.size();
  unsigned lead_room = 0x3F;
  for (; code > lead_room; code >>= 6, lead_room >>= 1)
    text.insert(start, 1, static_cast<char>(0x80 | (code & 0x3F)));
  text.insert(start, 1, static_cast<char>(~(2 * lead_room + 1) | code));
}

}  // namespace restow
