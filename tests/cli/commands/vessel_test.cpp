#include <fmt/core.h>
#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

struct VesselShell : Shell {
  VesselShell() {
    output_of(R"(cp "$SOURCE"/docs/examples/barge.json "$SOURCE"/data/voyages/feeder.json .)");
  }

  /// Writes changed.json: `file` after `change`.
  template <class Change>
  void change(const std::string& file, Change change) const {
    auto instance = nlohmann::json::parse(read(file));
    change(instance);
    write("changed.json", instance.dump());
  }
};

TEST_CASE_FIXTURE(VesselShell, "the commands work on a real vessel or say that they do not") {
  const auto result = json_of("restow solve barge.json -o plan.json");
  CHECK(result["optimal"] == true);
  CHECK(result["left_ashore"] == 0);
  CHECK(json_of("restow check barge.json plan.json")["unbalanced_legs"].empty());
  CHECK(output_of("restow check barge.json plan.json") == Has("-1 to 1"));
  CHECK(json_of("restow bound barge.json")["least_ashore"] == 0);
  CHECK(output_of("restow convert barge.json -o - | restow check - plan.json") == Has("legal"));
  CHECK(output_of("restow compare barge.json --runs 9 --format csv") ==
        Has("seconds,ashore,unbalanced,stranded,unseaworthy,ballast,"));
  for (const std::string command :
       {"export barge.json -o m.lp", "import barge.json plan.json -o p.json",
        "solve barge.json --method milp", "solve barge.json --method hierarchical"})
    CHECK(error_of("restow " + command) == Has("for the paper's ship"));
  CHECK(error_of("restow solve barge.json --stacks 4") == Has("leave out --stacks 4"));
  CHECK(error_of("restow check coaster.json plan.json") == Has("is for a real vessel"));
  CHECK(error_of("restow solve feeder.json --vessel barge.json -o barge.json") ==
        Has("also an input"));
}

TEST_CASE_FIXTURE(VesselShell, "the summary names a stranded container and its port") {
  write("cold.json",
        R"({"ports": ["A", "B", "C"], "vessel": {"stacks": [{"tiers": 2}]}, "containers": [
    {"id": "due", "origin": 0, "destination": 2, "place": [1, 1]},
    {"id": "cold", "origin": 0, "destination": 3, "reefer": true, "place": [1, 2]}]})");
  const Outcome solved = run("restow solve cold.json --iterations 5 -o plan.json");
  CHECK(solved.status == 4);
  CHECK(solved.out == Has(R"("cold" in port 2 (B), bound for port 3 (C))"));
  CHECK(nlohmann::json::parse(run("restow check cold.json plan.json --json").out)["stranded"] == 1);
}

TEST_CASE_FIXTURE(VesselShell,
                  "a plan that leaves cargo ashore is written and ends with status 4") {
  const Outcome solved =
      run("restow solve feeder.json --vessel barge.json --iterations 20 -o plan.json");
  CHECK(solved.status == 4);
  CHECK(solved.out == Has("for want of room"));
  CHECK(solved.out == Has("every plan leaves at least"));
  CHECK(run("restow check feeder.json plan.json --vessel barge.json --json").status == 4);
}

TEST_CASE_FIXTURE(VesselShell, "a signal ends a vessel's search with its best plan written") {
  output_of("restow generate --vessel feeder.json --ports 20 --fullness 97% -o hard.json");
  CHECK(interrupt("restow solve hard.json --time-limit 500 -o plan.json", "INT").status == 130);
  CHECK(run("restow check hard.json plan.json").out == Has("Plan         legal"));
}

TEST_CASE_FIXTURE(VesselShell, "an initial plan for a vessel outlives a change of bookings") {
  output_of(
      "restow generate --vessel feeder.json --ports 4 --fullness 60 --yard-tiers 0 -o old.json");
  change("old.json", [](nlohmann::json& instance) {
    instance.erase("balance");
    instance["containers"][0]["id"] = "NEW";
    instance["containers"].erase(9);
  });
  for (const std::string plan : {"plan.json", "plan.csv"}) {
    output_of("restow solve old.json -o " + plan);
    const Outcome outcome =
        run("restow solve changed.json --time-limit 0 -o new.json --initial " + plan);
    CHECK(
        outcome.err ==
        Has(R"(it has 2 containers that the voyage now lacks, or takes between other ports: "1", "10")"));
    CHECK(outcome.err == Has("it lacks 1 container of the voyage"));
    CHECK(json_of("restow check changed.json new.json --initial " + plan)["changed_slots"] < 20);
    CHECK(json_of("restow check changed.json new.json")["left_ashore"] == 0);
  }
}

TEST_CASE_FIXTURE(Shell, "a port call is planned within its booklet and amended by the planner") {
  const std::string call = " --vessel ship.staf --arrival arrival.edi --route DEHAM,NLRTM,GBFXT ";
  const std::string safe = call + "--stability stability.csv --iterations 100 ";
  output_of("cp \"$SOURCE\"/docs/examples/call/* .");
  const Outcome rough =
      run("restow solve loads.xlsx --method hr1 --stability stability.csv --cranes 2,1,1 -o "
          "rough.json" +
          call);
  CHECK(rough.status == 4);
  CHECK(rough.out == Has("Leg 1, from port 1 (DEHAM), is not seaworthy:"));
  CHECK(run("restow bayplan loads.xlsx rough.json --port 1 --stability stability.csv -o rough.edi" +
            call)
            .err == Has("the ship is not seaworthy as it leaves: for the list"));
  CHECK(run("restow solve loads.xlsx --initial rough.json --lock-port DEHAM --stability "
            "stability.csv --iterations 400" +
            call)
            .out == Has("for the ship's stability"));
  CHECK(run("restow solve loads.xlsx --initial rough.edi" + safe).err == Has("an EDIFACT message"));
  CHECK(run("restow solve order.edi --lock RSTU0410043=04-01-82,RSTU0410070=04-03-82" + safe).err ==
        Has("an overhang leaves no room for it beside"));
  const nlohmann::json first = json_of("restow solve loads.xlsx -o plan.csv" + safe);
  CHECK(first["unseaworthy_legs"].empty());
  CHECK(first["legs"][0]["gm"] > 0.499);
  CHECK(json_of("restow check loads.xlsx plan.csv --stability stability.csv" + call)["ballast"] ==
        first["ballast"]);
  CHECK(run("restow check loads.xlsx plan.csv" + call).out == Has("is --stability missing?"));

  write("late.csv",
        "Container,POL,POD,ISO type,VGM (kg),Locked slot\nLATE,DEHAM,NLRTM,42G1,4000,12-01-84\n");
  const nlohmann::json second = json_of(
      "restow solve loads.xlsx late.csv --initial plan.csv --close 08-06-deck --changes "
      "changes.csv -o new.csv" +
      safe);
  CHECK(second["changed_slots"] > 0);
  CHECK(std::stoi(output_of("tail -n +2 changes.csv | wc -l")) == second["changed_slots"]);
  CHECK(output_of("grep load,LATE new.csv") == Has("0120184"));
  CHECK(run("restow solve loads.xlsx late.csv --close 12" + safe).err ==
        Has(R"("12" is to be closed, but "LATE" is locked)"));
}

TEST_CASE_FIXTURE(Shell, "an initial plan for the paper's ship outlives a change of bookings") {
  const std::string kept = "id,from,to\na,1,3\nb,1,2\nc,2,3\n";
  write("old.csv", kept + "d,1,3\ne,1,2\n");
  write("new.csv", kept + "e,1,3\nf,2,3\n");
  const std::string ship = " --stacks 3 --tiers 3 --height-limit none ";
  for (const std::string plan : {"plan.json", "plan.csv"}) {
    output_of(fmt::format("restow solve old.csv -o {}{}", plan, ship));
    const Outcome outcome =
        run(fmt::format("restow solve new.csv -o new.json --initial {}{}", plan, ship));
    CHECK(outcome.err == Has("kept 3 containers as planned, moved 0 and added 2"));
    CHECK(outcome.err == Has(R"("d", "e")"));
    CHECK(output_of("restow check new.csv new.json" + ship) == Has("legal"));
  }
}

}  // namespace
}  // namespace restow::test
