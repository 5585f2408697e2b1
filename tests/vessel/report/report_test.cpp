#include <sstream>

#include "cli/browser.hpp"
#include "shared/model/position.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Browser,
                  "a vessel's report shows the departure with its restows and their causes") {
  output_of(
      "cp \"$SOURCE\"/docs/examples/call/* .; restow convert loads.xlsx --vessel ship.staf "
      "--arrival arrival.edi "
      "--stability stability.csv --balance x=40:60 -o voyage.json; restow solve voyage.json "
      "--iterations "
      "300 -o plan.json");
  const nlohmann::json seen = visit("voyage.json", "vessel");
  CHECK(seen["errors"].empty());
  CHECK(seen["bays"].dump() == R"([["01"],["03","05"],["07","09"],["11","13"]])");
  CHECK(seen["side-caption"].get<std::string>() == Has("70 containers on departure from 1 DEHAM"));
  CHECK(seen["printed"] == "All bays on departure from 1 DEHAM");
  CHECK(seen["restows"].get<std::string>() == Has("08-01-82"));
  CHECK(seen["restows"].get<std::string>() == Has("Hatch cover opened to discharge RSTU"));
  CHECK(seen["balance"].get<std::string>() == Has("(40 to 60)"));
  CHECK(seen["legend"].get<std::string>() == Has("10–15 t"));
  CHECK(seen["tooltip"].get<std::string>() ==
        Has("On board → 3 GBFXT\n20 ft, dangerous, 17.5 t\nclass"));

  const auto text = [&](const char* key) { return seen[key].get<std::string>(); };
  CHECK(text("found") == Has("On board → 3 GBFXT"));
  CHECK(text("condition") == Has("Draught 2."));
  CHECK(text("stability") == Has("within limits"));
  CHECK(text("unseaworthy").empty());
  CHECK(text("tanks") == Has("Double bottom P"));
  CHECK(seen["stress"] > 100);
  CHECK(text("moves") == Has("Port01040812All"));
  CHECK(text("cranes") == Has("crane 1, bays"));
  CHECK(text("reefers") == Has("°C"));
  CHECK(text("dangerous") == Has("class 3"));
  CHECK(text("gauge") == Has("nothing on top"));
  CHECK(text("stack-weights") == Has("Hold"));
  CHECK(text("yard-caption") == Has("56 containers"));
  CHECK(text("title") == Has("voyage "));
  CHECK(text("margin") == Has("DEHAM"));

  std::istringstream rows(
      output_of("restow bayplan voyage.json plan.json --port 1 -o out.csv; tail -n +2 out.csv | "
                "cut -d, -f1,2 | tr , ' '"));
  nlohmann::json expected;
  for (std::string code, id; rows >> code >> id;) expected[id] = Position::parse(code)->text();
  CHECK(seen["positions"] == expected);
}

TEST_CASE_FIXTURE(Browser,
                  "a vessel without labels has all its cargo drawn and what is ashore listed") {
  const vessel::Instance instance(random_vessel_voyage({2, 12, 3, 120}, 3));
  write_instance(instance, path("voyage.json"));
  CHECK(run("restow solve voyage.json --method hr1 -o plan.json").status == 4);
  const nlohmann::json seen = visit("voyage.json", "vessel");
  CHECK(seen["errors"].empty());
  CHECK(seen["drawn"] == seen["positions"].size());
  CHECK(seen["verdict"].get<std::string>() == Has("ashore"));
  CHECK(seen["ashore"].get<std::string>() == Has("for want of room"));
}

}  // namespace
}  // namespace restow::test
