// Whatever befalls a file, each container that it still has is read, or named, or the file refused.

#include "restow/error.hpp"
#include "restow/random.hpp"
#include "shared/text/strings.hpp"
#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

constexpr int listed = 8;

std::string number_of(int index) {
  return fmt::format("RSTU{:07}", 1'000'000 + 1111 * index);
}

/// With a piece dropped, doubled, moved or cut short. Each piece ends in one of `ends`.
std::string damaged(const std::string& text, std::string_view ends, Random& random) {
  std::vector<std::string> pieces{""};
  for (const char character : text) {
    pieces.back() += character;
    if (ends.find(character) != std::string_view::npos) pieces.emplace_back();
  }
  pieces.pop_back();
  const auto anywhere = [&] {
    return pieces.begin() + random.below(static_cast<int>(pieces.size()));
  };
  const auto at = anywhere();
  std::string piece = std::move(*at);
  const int harm = random.below(5);
  if (harm == 0) {
    *at = piece + piece;
  } else if (harm <= 2) {
    pieces.erase(at);
    if (harm == 2) pieces.insert(anywhere(), std::move(piece));
  } else {
    *at = piece.substr(0, random.below(static_cast<int>(piece.size())));
    if (harm == 4) *at += piece.back();
  }
  std::string result;
  for (const std::string& each : pieces) result += each;
  return result;
}

struct Damage : Trade {
  void check(const std::string& sound, std::string_view ends) {
    REQUIRE(read({sound}).containers() == listed);
    int refused = 0;
    const int seeds = trials(1000);
    for (int seed = 0; seed < seeds; ++seed) {
      Random random(seed);
      std::string text = damaged(sound, ends, random);
      if (seed % 3 == 0) text = damaged(text, ends, random);
      warnings.clear();
      try {
        check_accounts(text, read({text}));
      } catch (const InputError&) {
        ++refused;
      }
    }
    CHECK(refused > 0);
    CHECK(refused < seeds * 9 / 10);
  }

  void check_accounts(const std::string& text, const vessel::Instance& instance) const {
    std::string accounts = warnings;
    for (const vessel::Box& box : instance.voyage().containers) accounts += box.id + "\n";
    for (int index = 0; index < listed; ++index) {
      const std::size_t at = text.find(number_of(index));
      if (at == std::string::npos) continue;
      const auto line = 1 + std::ranges::count(text.substr(0, at), '\n');
      const bool named = accounts.find(number_of(index)) != std::string::npos ||
                         warnings.find(fmt::format("line {};", line)) != std::string::npos;
      REQUIRE_MESSAGE(named, number_of(index), " is lost from\n", text, "\n", warnings);
    }
  }
};

TEST_CASE_FIXTURE(Damage, "a damaged BAPLIE loses no container in silence") {
  std::string second;
  std::string third = "UNS+D'";
  for (int index = 0; index < listed; ++index) {
    const std::string position = fmt::format("00{}0{}82", 4 + index / 4 * 4, 1 + index % 4);
    second += slot(position.c_str(), number_of(index).c_str());
    third += fmt::format(
        "LOC+147+{}:9711:5'EQD+CN+{}+42G1'MEA+AAE+VGM+KGM:9000'LOC+9+PLGDY'"
        "LOC+11+NLRTM'CNT+8:1'",
        position, number_of(index));
  }
  check(message(second), "'");
  check(message(third, "D:13B:UN:SMDG31"), "'");
}

TEST_CASE_FIXTURE(Damage, "a damaged COPRAR loses no container in silence") {
  std::string text =
      "UNB+UNOA:2+A+B+260101:0000+1'UNH+1+COPRAR:D:00B:UN:SMDG20'BGM+45+1+9'LOC+9+DEHAM'";
  for (int index = 0; index < listed; ++index)
    text += fmt::format("EQD+CN+{}+42G1++2+5'LOC+11+NLRTM'MEA+AAE+G+KGM:9000'", number_of(index));
  check(text + fmt::format("CNT+16:{}'UNT+{}+1'UNZ+1+1'", listed, 5 + 3 * listed), "'");
}

TEST_CASE_FIXTURE(Damage, "a damaged list loses no container in silence") {
  std::string text = "Container,POL,POD,ISO,Weight (kg),Remark\n";
  for (int index = 0; index < listed; ++index)
    text += fmt::format("{},DEHAM,NLRTM,42G1,9000,{}\n", number_of(index),
                        index % 2 == 0 ? "\"a, b\"" : "");
  check(text, ",\n");
  check(text, "\n");
}

}  // namespace
}  // namespace restow::test
