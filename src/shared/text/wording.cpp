#include "shared/text/wording.hpp"

#include <fmt/core.h>

#include "shared/text/utf8.hpp"

namespace restow {
namespace {

constexpr std::size_t longest_quote = 60;

}  // namespace

std::string grouped(std::int64_t number) {
  std::string digits = std::to_string(number);
  const std::size_t sign = number < 0 ? 1 : 0;
  for (std::size_t end = digits.size(); end > 3 + sign; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string grouped_real(double count) {
  return count < 0x1p53 ? grouped(static_cast<std::int64_t>(count))
                        : fmt::format("about {:.1e}", count);
}

std::string counted(std::int64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string printable(std::string_view text) {
  std::string shown;
  for_each_character(text, [&](const Character& character) {
    if (character.valid && !character.is_control()) {
      shown += character.bytes;
    } else if (character.bytes.size() == 1) {
      shown += fmt::format("\\x{:02X}", std::uint32_t{character.code});
    } else {
      shown += fmt::format("\\u{:04X}", std::uint32_t{character.code});
    }
  });
  return shown;
}

std::string quote(std::string_view text) {
  if (text.size() <= longest_quote) return fmt::format("\"{}\"", printable(text));
  std::size_t end = longest_quote;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80) --end;
  return fmt::format("\"{}...\"", printable(text.substr(0, end)));
}

std::string port_label(int port, std::span<const std::string> names) {
  if (port < 0 || port >= std::ssize(names)) return fmt::format("port {}", port + 1);
  return fmt::format("port {} ({})", port + 1, printable(names[port]));
}

std::string past_limit(std::string_view what, std::int64_t limit, std::string_view unit) {
  return fmt::format("{} is past the limit of {} {}", what, grouped(limit), unit);
}

}  // namespace restow
