#pragma once

#include <string>
#include <string_view>

namespace restow {

/// One character of UTF-8 text, or one byte that is no part of any.
struct Character {
  std::string_view bytes;
  char32_t code;  // the byte itself, if it is not valid
  bool valid;

  /// Whether a terminal might act on it instead of showing it.
  [[nodiscard]] bool is_control() const { return code < 0x20 || (code >= 0x7F && code < 0xA0); }
};

/// The character that begins `text`, whose first byte must be beyond ASCII.
[[nodiscard]] Character first_wide_character(std::string_view text);

/// Calls `visit(character)` for each character of `text`.
template <class Visit>
void for_each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const Character character =
        lead < 0x80 ? Character{text.substr(0, 1), lead, true} : first_wide_character(text);
    visit(character);
    text.remove_prefix(character.bytes.size());
  }
}

/// `text` in lower case, with each accent joined to its letter (Unicode's form NFC), so that two
/// spellings of a name compare equal. If it is not UTF-8, only its ASCII letters change.
[[nodiscard]] std::string lower_case(std::string_view text);

}  // namespace restow
