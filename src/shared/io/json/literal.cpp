#include "shared/io/json/literal.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "shared/text/utf8.hpp"

namespace restow::json {

std::string literal(std::string_view text) {
  std::string out = "\"";
  for_each_character(text, [&](const Character& character) {
    if (!character.valid) {
      out += "\\ufffd";
    } else if (character.is_control()) {
      out += fmt::format("\\u{:04x}", std::uint32_t{character.code});
    } else {
      if (character.code == '"' || character.code == '\\') out += '\\';
      for (const char byte : character.bytes) out += byte;
    }
  });
  out += '"';
  return out;
}

}  // namespace restow::json
