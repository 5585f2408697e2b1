
#include "cli/browser.hpp"
#include "restow/io.hpp"
#include "shared/text/strings.hpp"
#include "support/random_plan.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Browser, "the report shows the result and answers the keyboard and the mouse") {
  std::filesystem::copy(source_path("docs/examples/under-way.json"), path("voyage.json"));
  const auto result = json_of("restow solve voyage.json --method hr1 -o plan.json");
  const nlohmann::json seen = visit("voyage.json");
  CHECK(seen["errors"].empty());
  CHECK(seen["title"] == "under-way");
  CHECK(seen["total"] == result["relocations"]["total"].dump());
  CHECK(seen["comparison"].get<std::string>() ==
        Has("Lower bound" + json_of("restow bound voyage.json")["lower_bound"].dump()));
  CHECK(seen["legend"] == "1 Gdynia2 Kiel3 Oslo4 Kiel");
  CHECK(seen["firstMove"].get<std::string>() ==
        Has("container O-02 (On board → 3 Oslo) lifted off ship stack 2"));
  CHECK(seen["tooltip"].get<std::string>() ==
        Has("Container K-02\n1 Gdynia → 4 Kiel\nStack 1, tier 1"));
  CHECK(seen["pixel"] == nlohmann::json{0, 114, 178, 255});
  CHECK(seen["zooms"] == true);
  CHECK(seen["pinches"] == true);
  CHECK(seen["relocation"].get<std::string>() == Has("lifted"));
  CHECK(seen["found"] == "Found K-06: 2 Kiel → 4 Kiel");
  CHECK(seen["playing"] == "Pause");
}

TEST_CASE_FIXTURE(Browser, "the report replays every kind of move as the plan has it") {
  const Instance instance = coaster();
  Plan plan;
  for (std::uint64_t seed = 0; count_relocations(plan).yard == 0; ++seed) {
    plan = random_plan(instance, seed);
  }
  write_plan(instance, plan, path("plan.json"));
  nlohmann::json expected;
  std::vector<std::vector<Container>> ship(instance.ship().stacks);
  for (const std::vector<Move>& moves : plan.ports) {
    for (const Move& move : moves) {
      if (move.action == Action::discharge || move.action == Action::lift)
        ship[move.from.stack].pop_back();
      if (move.action == Action::load || move.action == Action::reload)
        ship[move.to.stack].push_back(move.container);
    }
    expected.push_back(ship);
  }
  const nlohmann::json seen = visit("coaster.json");
  CHECK(seen["shipOnDeparture"] == expected);
  CHECK(seen["rewinds"] == true);
}

TEST_CASE_FIXTURE(Shell, "a report shows the bound that milp proved and only for that instance") {
  const std::string voyage =
      R"({"ports": 3, "ship": {"stacks": 1, "tiers": 2}, "yards": [{"tiers": 2, "stacks": [[3, 2]]}, {"loose": []}]})";
  write("voyage.json", replaced(voyage, "[[3, 2]]", "[[3, 2], []]"));
  write("wider.json", replaced(voyage, "[[3, 2]]", "[[3, 2], [], []]"));
  CHECK(json_of("restow bound voyage.json")["lower_bound"] == 0);
  CHECK(json_of("restow solve voyage.json --method milp -o plan.json")["optimal"] == true);
  CHECK(output_of("restow report voyage.json plan.json --time-limit 0 -o -") ==
        Has("\"bound\":1,"));
  CHECK(output_of("restow report wider.json plan.json --time-limit 0 -o -") == Has("\"bound\":0,"));
}

TEST_CASE_FIXTURE(Browser, "ids and names stay text in the report") {
  const std::string markup =
      "</script><script>window.planted=1</script><img src=x><b id=planted><!--";
  const nlohmann::json instance{
      {"name", markup},
      {"ports", {markup, "B"}},
      {"ship", {{"stacks", 1}, {"tiers", 1}}},
      {"yards", {{{"tiers", 1}, {"stacks", {{2}}}, {"ids", {{markup}}}}}}};
  write("voyage.json", instance.dump());
  output_of("restow solve voyage.json -o plan.json");
  const nlohmann::json seen = visit("voyage.json");
  CHECK(seen["injected"] == 0);
  CHECK(seen["title"] == markup);
  CHECK(seen["tooltip"].get<std::string>() == Has("Container " + markup));
}

TEST_CASE_FIXTURE(Shell, "a real-scale report is small and refers to nothing outside itself") {
  const std::string instance = "\"$SOURCE/data/realscale/like-18A.json\"";
  output_of("restow solve " + instance + " --method hr1 -o plan.json; restow report " + instance +
            " plan.json -o page.html");
  CHECK(read("page.html").size() < 5'000'000);
  CHECK(run("grep -E 'https?:|src=|href=|url\\(' page.html").out.empty());
  CHECK(error_of("restow report coaster.json plan.json -o other.html") == Has("another instance"));
}

}  // namespace
}  // namespace restow::test
