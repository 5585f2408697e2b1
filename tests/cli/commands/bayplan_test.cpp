#include "cli/cli_testing.hpp"
#include "shared/text/strings.hpp"

namespace restow::test {
namespace {

struct Call : Shell {
  Call() { output_of("cp \"$SOURCE\"/docs/examples/call/* ."); }
  const std::string flags = " --vessel ship.staf --arrival arrival.edi --route DEHAM,NLRTM,GBFXT";
};

TEST_CASE_FIXTURE(Call, "two commands take a planner's files to a departure bay plan") {
  const std::string summary =
      output_of("restow solve loads.xlsx --iterations 300 -o plan.json" + flags);
  CHECK(summary == Has("On arrival   19 containers, 33 TEU, 273.6 t; 2 live reefers, 1 dangerous, "
                       "1 out of gauge"));
  CHECK(summary == Has("To load      80 containers, 130 TEU, 1,274.9 t; 6 live reefers, 2 "
                       "dangerous, 0 out of gauge"));
  CHECK(summary == Has(R"x(VGM "VGM (kg)")x"));
  CHECK(summary == Has("Left ashore  nothing"));
  output_of("restow bayplan loads.xlsx plan.json --port 1 -o departure.edi" + flags);
  CHECK(read("departure.edi") == Has("DGS+IMD+3+1263'"));

  output_of("restow convert loads.xlsx -o voyage.json" + flags);
  const std::string cargo = " | grep -vE '^(UN[BZ]|BGM|DTM)'";
  CHECK(output_of("restow bayplan voyage.json plan.json --port deham -o -" + cargo) ==
        output_of("cat departure.edi" + cargo));
  CHECK(json_of("restow bound departure.edi --vessel ship.staf")["containers"] == 19 - 5 + 56);
  CHECK(error_of("restow bayplan voyage.json plan.json --port 4 -o x.edi") == Has("from 1 to 3"));
  CHECK(error_of("restow bayplan loads.xlsx plan.json --port 1 -o arrival.edi" + flags) ==
        Has("also an input"));
  CHECK(error_of("restow bayplan coaster.json plan.json --port 1 -o x.edi") ==
        Has("for a real vessel"));
}

TEST_CASE_FIXTURE(Call, "two commands take a load order to stowage orders") {
  const auto solved = json_of("restow solve order.edi --iterations 300 -o plan.json" + flags);
  CHECK(solved["to_load"] == nlohmann::json::parse(R"({"containers": 9, "teu": 15, "tonnes": 147.4,
    "live_reefers": 1, "dangerous": 1, "out_of_gauge": 1})"));
  const std::string bayplan = "restow bayplan order.edi plan.json --port 1 -o -" + flags;
  const std::string orders = output_of(
      bayplan +
      " --format movins --sender LINE --receiver CTA --voyage 13E --carrier ABC --ship-id "
      "DABC --written 2026-03-01T18:30 --departure 2026-03-02T06:00");
  CHECK(orders == Has("UNB+UNOA:2+LINE+CTA+260301:1830+"));
  CHECK(orders == Has("TDT+20+13E+++ABC:172:ZZZ+++DABC:103:ZZZ:TERN'"));
  CHECK(orders == Has("DTM+133:2603020600:201'\nHAN+DIS'"));
  CHECK(output_of(bayplan + " --format baplie3") == Has("BAPLIE:D:13B:UN:SMDG31"));
  CHECK(error_of(bayplan + " --departure 2026-02-30T06:00") == Has("2026-02-30T06:00"));
  CHECK(error_of(bayplan + " --format coprar") == Has("movins"));
}

TEST_CASE_FIXTURE(Call, "cargo for a port that the route lacks stays aboard on request") {
  const std::string solve =
      "restow solve order.edi --vessel ship.staf --arrival arrival.edi "
      "--route DEHAM,NLRTM --iterations 100";
  CHECK(error_of(solve) == Has("--beyond-route"));
  CHECK(json_of(solve + " --beyond-route")["left_ashore"] == 0);
}

TEST_CASE_FIXTURE(Call, "plans and messages give positions as the trade does") {
  write("one.csv", "id,POL,POD,ISO,Weight (t),Temp\nA,DEHAM,NLRTM,22R1,9,4\n");
  output_of("restow solve one.csv --vessel ship.staf --method hr1 -o plan.csv");
  CHECK(read("plan.csv") == Has(",1,0070682,"));
  write("edited.csv", replaced(read("plan.csv"), "0070682", "0070482"));
  CHECK(error_of("restow check one.csv edited.csv --vessel ship.staf") ==
        Has("the stack, tier and half give 0070682"));
  write("aft.csv", replaced(read("plan.csv"), ",1,0070682,", ",2,,"));
  const std::string verdict = run("restow check one.csv aft.csv --vessel ship.staf").out;
  CHECK(verdict == Has(R"(container "A" at 09-06-82)"));
  CHECK(verdict == Has("(bay 08, row 06, deck) has no free plug"));
}

TEST_CASE_FIXTURE(Call, "the light ship and the windows come as flags or as a file") {
  const std::string convert = "restow convert loads.xlsx -o -" + flags;
  const std::string by_flags =
      output_of(convert + " --light 1500,-4.5,0,6 --balance x=-1:2.5,Z=0:9");
  CHECK(by_flags == Has(R"("light": {"weight": 1500, "x": -4.5, "z": 6})"));
  CHECK(nlohmann::json::parse(by_flags)["balance"][1] ==
        nlohmann::json::parse(R"({"x": [-1, 2.5], "z": [0, 9]})"));
  write(
      "trim.json",
      R"({"light": {"weight": 1500, "x": -4.5, "z": 6}, "balance": [{"x": [-1, 2.5], "z": [0, 9]}]})");
  CHECK(output_of(convert + " --light trim.json --balance trim.json") == by_flags);
  CHECK(error_of(convert + " --light 1500") == Has("--light needs"));
  CHECK(error_of(convert + " --balance x=2:1") == Has("--balance needs"));
  CHECK(error_of("restow solve coaster.json --light 1,0,0,0") == Has("need --vessel"));
}

TEST_CASE_FIXTURE(Call, "without a vessel the summary says which columns do not apply") {
  CHECK(output_of("restow solve loads.xlsx --stacks 20 --tiers 5 --method hr1") ==
        Has(R"x(Not applied  "ISO Type", "VGM (kg)")x"));
  CHECK(error_of("restow solve loads.xlsx loads.xlsx") == Has("only a --vessel takes several"));
}

}  // namespace
}  // namespace restow::test
