#include "shared/io/workbook/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <utility>

#include "shared/io/workbook/xml.hpp"
#include "shared/text/strings.hpp"

namespace restow::workbook {
namespace {

/// Takes an escape off the front of `text`, if there is one, and returns its unit of UTF-16.
std::optional<int> take_escape(std::string_view& text) {
  if (text.size() < 7 || !text.starts_with("_x") || text[6] != '_') return std::nullopt;
  unsigned unit = 0;
  if (std::from_chars(&text[2], &text[6], unit, 16).ptr != &text[6]) return std::nullopt;
  text.remove_prefix(7);
  return static_cast<int>(unit);
}

std::string unescaped(std::string_view text) {
  constexpr int replacement = 0xFFFD;
  std::string plain;
  while (!text.empty()) {
    std::optional<int> code = take_escape(text);
    if (!code) {
      plain += text.front();
      text.remove_prefix(1);
      continue;
    }
    if (std::string_view rest = text; (*code & 0xFC00) == 0xD800) {
      if (const int low = take_escape(rest).value_or(0); (low & 0xFC00) == 0xDC00) {
        code = 0x10000 + ((*code & 0x3FF) << 10) + (low & 0x3FF);
        text = rest;
      }
    }
    if (!utf8proc_codepoint_valid(*code)) code = replacement;
    if (*code < ' ' && *code != '\r' && *code != '\n') code = ' ';
    std::array<utf8proc_uint8_t, 4> bytes{};
    plain.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(*code, bytes.data()));
  }
  return plain;
}

}  // namespace

std::string plain_text(std::string text) {
  if (text.find("_x") != std::string::npos) text = replaced(unescaped(text), "\r\n", "\n");
  std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return text;
}

std::string TextGatherer::take() {
  return std::string(trimmed(plain_text(std::exchange(text_, {}))));
}

std::vector<std::string> shared_strings(std::string_view xml) {
  std::vector<std::string> strings;
  TextGatherer text;
  read_xml(xml, {[&](const Element& element) { text.start(element.name); },
                 [&](std::string_view name) {
                   text.end(name);
                   if (name == "si") strings.push_back(text.take());
                 },
                 [&](std::string_view piece) { text.add(piece); }});
  return strings;
}

}  // namespace restow::workbook
