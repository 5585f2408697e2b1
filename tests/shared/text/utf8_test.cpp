#include "shared/text/utf8.hpp"

#include "paper/io/formats.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/text/wording.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("names compare alike in any case and however their accents are stored") {
  CHECK(lower_case("SÃO LUÍS") == "são luís");
  CHECK(lower_case("SA\u0303O LUI\u0301S") == "são luís");
  CHECK(lower_case("ОДЕСА Straße") == "одеса straße");
  CHECK(lower_case("S\xC3O") == "s\xC3o");
}

TEST_CASE("a load list may store one port's accent in two ways") {
  const Instance instance = parse_instance("id,from,to\n1,Göteborg,Kiel\n2,Go\u0308teborg,Kiel\n",
                                           "", {.stacks = 2, .tiers = 1});
  CHECK(instance.voyage().port_names == std::vector<std::string>{"Göteborg", "Kiel"});
}

TEST_CASE("control characters and bytes that are not UTF-8 are spelled out") {
  CHECK(printable("Göteborg 港 \t\x7F\xC2\x9B") == R"(Göteborg 港 \x09\x7F\u009B)");
  CHECK(printable("\xC0\xAF \xE0\x80\xAF \xF4\x90\x80\x80 \xE6\xB8") ==
        R"(\xC0\xAF \xE0\x80\xAF \xF4\x90\x80\x80 \xE6\xB8)");
  CHECK(json::literal("ö\"\\\n\xC2\x9B\xFF") == R"("ö\"\\\u000a\u009b\ufffd")");
}

}  // namespace
}  // namespace restow::test
