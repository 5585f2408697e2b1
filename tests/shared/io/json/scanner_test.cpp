// The shortcuts for long lists must make no difference, whatever is wrong with a file.

#include "paper/io/formats.hpp"
#include "paper/model/manifest.hpp"
#include "restow/construct.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/plan/plan_json.hpp"
#include "shared/text/strings.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

/// Damages each character after `mark` in turn. `mark` ends in a list's first entry, and as
/// `detour` it means the same but is beyond a shortcut, so that the full parser reads that list.
template <class Read>
void check_against_full_parser(const std::string& text, const std::string& mark,
                               const std::string& detour, Read read) {
  const auto outcome = [&](const std::string& json) {
    std::string result;
    return refusal([&] { result = read(json); }) + result;
  };
  const std::size_t start = text.find(mark);
  REQUIRE(start != std::string::npos);
  constexpr std::size_t quoted_in_errors = 30;
  const std::string margin(quoted_in_errors, ' ');
  const std::string rest = text.substr(start + mark.size());
  for (std::size_t at = 0; at < std::min<std::size_t>(rest.size(), 180); ++at) {
    for (const char* damage : {"", ",", "]", "}", "0", "9999999999", ".5", "-", "\"", "\\", "\n"}) {
      for (const std::size_t removed : {std::size_t{0}, std::size_t{1}, std::string::npos}) {
        const std::string damaged = margin + std::string(rest).replace(at, removed, damage);
        REQUIRE(outcome(text.substr(0, start).append(mark).append(damaged)) ==
                outcome(text.substr(0, start).append(detour).append(damaged)));
      }
    }
  }
}

TEST_CASE("a damaged instance is read alike with and without shortcuts") {
  const auto read = [](const std::string& json) { return checksum_of(instance_from(json)); };
  const std::string start = R"({"ports": 2, "ship": {"stacks": 9, "tiers": 9}, "yards": [)";
  check_against_full_parser(start + R"({"tiers": 3, "stacks": [[2], [2, 2], [], [2]]}]})", "[[2]",
                            "[[2.0]", read);
  check_against_full_parser(start + R"({"loose": [2, 2, 2, 2]}]})", "[2,", "[2.0,", read);
}

TEST_CASE("a damaged plan is read alike with and without shortcuts") {
  const Instance instance = coaster();
  const Manifest manifest = manifest_of(instance);
  const std::string text = written_text(
      [&](TextWriter& out) { write_plan_json(manifest, single_pass(instance, Hr1Rule{}), out); });
  const std::size_t start = text.find("\"load\"");
  const std::string first_move = text.substr(start, text.find('}', start) + 1 - start);
  check_against_full_parser(text, first_move, replaced(first_move, "load", "\\u006coad"),
                            [&](const std::string& json) {
                              const Plan plan = parse_plan(manifest, json);
                              return verdict(instance, plan) + std::to_string(plan.ports[0].size());
                            });
}

}  // namespace
}  // namespace restow::test
