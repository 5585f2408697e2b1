#include "shared/io/files/decode.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

using namespace std::string_literals;

/// `text` is in Latin-1.
std::string utf16(const std::string& text, bool big_endian) {
  std::string wide;
  for (const char c : text) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string decode_error(const std::string& bytes, const ReadOptions& options = {}) {
  return refusal([&] { static_cast<void>(decode_text(bytes, options)); });
}

TEST_CASE("Unicode text is recognised with or without a mark") {
  for (const std::string& bytes :
       {"São,1"s, "\xEF\xBB\xBFSão,1"s, "\xFF\xFE" + utf16("S\xE3o,1", false),
        "\xFE\xFF" + utf16("S\xE3o,1", true), utf16("S\xE3o,1", false), utf16("S\xE3o,1", true),
        "São,1\x1A"s}) {
    CHECK(decode_text(bytes, {}) == "São,1");
  }
}

TEST_CASE("other text is Windows-1252 with a warning unless its encoding is given") {
  std::string warnings;
  const auto warn = [&](const std::string& text) { warnings += text; };
  CHECK(decode_text("\xCE\xE4\xE5\xF1\xE0", {.encoding = "CP1251", .on_warning = warn}) == "Одеса");
  CHECK(warnings.empty());
  CHECK(decode_text("a\nS\xE3o \x80", {.on_warning = warn}) == "a\nSão €");
  CHECK(warnings == Has("line 2 is not UTF-8; reading the file as Windows-1252"));
}

TEST_CASE("what is not text is refused with advice") {
  CHECK(decode_error("PK\3\4...") == Has("workbook or zip archive is damaged"));
  CHECK(decode_error("# Created by Octave 7") == Has("save -v7"));
  CHECK(decode_error("São\nS\xE3o") == Has("line 2: byte 0xE3 is not UTF-8"));
  CHECK(decode_error("\xFF\xFE" + utf16("abc", false) + "d") == Has("cut off"));
  CHECK(decode_error("id,from,to\n1,2,3\n\0"s) == Has("line 3: a zero byte"));
  CHECK(decode_error(" \r\n") == "the file is empty");
  CHECK(decode_error("a", {.encoding = "Klingon"}) == Has("is unknown"));
}

TEST_CASE("JSON reads the same in UTF-16 and with keys in any case") {
  const std::string text =
      "{\"Ports\": [\"S\xE3o\", \"B\"],\r\"SHIP\": {\"stacks\": 1.0, \"tiers\": 1},\r\"yards \": "
      "[{\"loose\": [2]}]}";
  CHECK(instance_from("\xFF\xFE" + utf16(text, false)).port_name(0) == "São");
  CHECK(instance_from(text).containers() == 1);
}

}  // namespace
}  // namespace restow::test
