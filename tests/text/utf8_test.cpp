#include "text/utf8.hpp"

#include "io/json/literal.hpp"
#include "testing.hpp"
#include "text/wording.hpp"

namespace restow::test {
namespace {

TEST_CASE("every character but a surrogate reads back as it was written") {
  int wrong = 0;
  for (char32_t code = 0; code <= 0x10FFFF; code += code < 0x11000 ? 1 : 0xFF) {
    std::string text;
    append_utf8(code, text);
    const bool surrogate = code >= 0xD800 && code < 0xE000;
    for_each_character(text, [&](const Character& character) {
      const bool whole = character.valid && character.code == code && character.bytes == text;
      const bool right = surrogate ? !character.valid : whole;
      wrong += right ? 0 : 1;
    });
  }
  CHECK(wrong == 0);
}

TEST_CASE("control characters and bytes that are not UTF-8 are spelled out") {
  CHECK(printable("Göteborg 港 \t\x7F\xC2\x9B") == R"(Göteborg 港 \x09\x7F\u009B)");
  CHECK(printable("\xC0\xAF \xE0\x80\xAF \xF4\x90\x80\x80 \xE6\xB8") ==
        R"(\xC0\xAF \xE0\x80\xAF \xF4\x90\x80\x80 \xE6\xB8)");
  CHECK(json::literal("ö\"\\\n\xC2\x9B\xFF") == R"("ö\"\\\u000a\u009b\ufffd")");
}

}  // namespace
}  // namespace restow::test
