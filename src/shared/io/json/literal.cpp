#include "shared/io/json/literal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <nlohmann/json.hpp>

#include "shared/io/json/scanner.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"

namespace restow::json {

std::string literal(std::string_view text) {
  std::string out = "\"";
  if (std::ranges::all_of(text, Scanner::is_plain)) {
    out.append(text) += '"';
    return out;
  }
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

std::string on_one_line(const nlohmann::ordered_json& value) {
  const std::string lines =
      value.dump(0, ' ', true, nlohmann::ordered_json::error_handler_t::replace);
  return replaced(replaced(lines, ",\n", ", "), "\n", "");
}

}  // namespace restow::json
