#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Shell, "solve prints a summary for people and stays quiet on standard error") {
  const Outcome outcome = run("restow solve coaster.json --method hr1");
  CHECK(outcome.status == 0);
  CHECK(outcome.out == Has("coaster: 10 containers, 4 ports, ship of 2 stacks x 4 tiers"));
  CHECK(outcome.out == Has("Relocations  2 (2 on the ship, 0 in yards)"));
  CHECK(outcome.out == Has("Hamburg"));
  CHECK(outcome.err.empty());
  CHECK(output_of("restow solve coaster.json --method hr1 --quiet").empty());
}

TEST_CASE_FIXTURE(Shell, "solve --json prints the documented object") {
  nlohmann::json result = json_of("restow solve coaster.json --method hr1 --seed 5");
  CHECK(result["seconds"] > 0);
  result.erase("seconds");
  CHECK(result ==
        nlohmann::json::parse(R"({"instance": "coaster", "containers": 10, "method": "hr1",
    "seed": 5, "relocations": {"ship": 2, "yard": 0, "total": 2}, "lower_bound": null,
    "optimal": false, "stopped_by": "finished", "hr1_relocations": 2, "repair_lifts": 0})"));
}

TEST_CASE_FIXTURE(Shell, "check accepts the plans that solve writes in JSON and CSV") {
  for (const std::string plan : {"plan.json", "plan.csv"}) {
    const auto solved = json_of("restow solve large.json --method hr2 --runs 20 --output " + plan);
    CHECK(json_of("restow check large.json " + plan)["relocations"] == solved["relocations"]);
  }
  CHECK(read("plan.csv")
            .starts_with(
                "port,move,action,container,destination,from_stack,from_tier,to_stack,to_tier\n"));
  CHECK(output_of("restow solve - --method hr1 -o - <coaster.json | restow check coaster.json -") ==
        Has("legal"));
}

TEST_CASE_FIXTURE(Shell, "check gives status 1 and the first broken rule") {
  output_of("restow solve coaster.json --method hr1 -o - | sed 9d >broken.json");
  const Outcome outcome = run("restow check coaster.json broken.json");
  CHECK(outcome.status == 1);
  CHECK(outcome.out == Has("illegal: port 1 (Bergen), move 1 (load container"));
  CHECK(nlohmann::json::parse(
            run("restow check coaster.json broken.json --json").out)["violation"]["port"] == 1);
}

TEST_CASE_FIXTURE(Shell, "HR2 writes the same bytes on any number of threads") {
  const auto plan = [&](const std::string& options) {
    return output_of("restow solve large.json --method hr2 --runs 200 -o - " + options);
  };
  CHECK(plan("--threads 1") == plan("--threads 2"));
  CHECK(plan("--threads 1") == plan("--threads 8"));
}

TEST_CASE_FIXTURE(Shell, "the time limit ends HR2 with a plan") {
  const auto result = json_of(
      "restow solve large.json --method hr2 --runs 2000000000 --time-limit 0.2 -o plan.json");
  CHECK(result["stopped_by"] == "time_limit");
  CHECK(json_of("restow check large.json plan.json")["legal"] == true);
}

TEST_CASE_FIXTURE(Shell, "a long run shows progress on a terminal only") {
  const std::string command =
      "restow solve large.json --method hr2 --runs 2000000000 --time-limit 1";
  CHECK(output_of("script -qec '" + command + "' /dev/null") == Has("found by HR1"));
  CHECK(run(command).err.empty());
}

TEST_CASE_FIXTURE(Shell, "HR2's progress estimates the time left") {
  CHECK(run("script -qec 'timeout --foreground -s INT 1.5 restow solve large.json --method hr2 "
            "--runs 2000000000' /dev/null")
            .out == Has(" s left"));
}

TEST_CASE_FIXTURE(Shell, "the default method proves its plan optimal") {
  const std::string summary = output_of("restow solve coaster.json");
  CHECK(summary == Has("Relocations  0\nLower bound  0 (the plan is optimal)\nHR1 gives    2\n"));
  const auto result = json_of("restow solve large.json --iterations 100000");
  CHECK(result["method"] == "auto");
  CHECK(result["lower_bound"] == 0);
  CHECK(result["optimal"] == true);
  CHECK(result["stopped_by"] == "optimal");
}

TEST_CASE_FIXTURE(Shell, "bound prints a lower bound") {
  write(
      "tower.json",
      R"({"ports": 4, "ship": {"stacks": 1, "tiers": 2}, "yards": [{"loose": [3]}, {"loose": [4]}, {"loose": []}]})");
  CHECK(json_of("restow bound tower.json")["lower_bound"] == 1);
  CHECK(json_of("restow bound tower.json --time-limit 60 --threads 1")["lower_bound"] == 1);
  CHECK(output_of("restow bound tower.json") == Has("Lower bound  1\n"));
}

TEST_CASE_FIXTURE(Shell,
                  "an initial plan is kept unless it is beaten and refused if it is illegal") {
  output_of("restow solve large.json --iterations 100000 -o good.csv");
  CHECK(json_of(
            "restow solve large.json --initial good.csv --time-limit 0")["relocations"]["total"] ==
        0);
  CHECK(error_of("sed -i 2d good.csv; restow solve large.json --initial good.csv") ==
        Has("good.csv: the plan is illegal: port 1"));
  CHECK(error_of("restow solve large.json --initial good.csv -o good.csv") == Has("also an input"));
}

TEST_CASE_FIXTURE(Shell, "a run that the clock did not cut off writes the same bytes every time") {
  output_of("restow generate --ports 8 --yard-stacks 6 --yard-tiers 4 --seed 3 -o small.json");
  for (const std::string file : {"coaster.json", "small.json", "large.json"}) {
    CHECK(output_of("for i in {1..10}; do restow solve " + file +
                    " --seed 1 --time-limit 500 -o - | cksum; done | uniq | wc -l") == "1\n");
  }
}

TEST_CASE_FIXTURE(Shell, "more threads than there is memory for give a plan") {
  CHECK(json_of(memory_cap(500'000) +
                "restow solve large.json --threads 64 --time-limit 500")["optimal"] == true);
}

TEST_CASE_FIXTURE(Shell,
                  "the hierarchical method needs no memory for cells that no cargo can use") {
  output_of(
      "restow generate --ports 60 --containers 1000 --stacks 100000 --tiers 250 --height-limit "
      "none -o vast.json");
  CHECK(
      json_of(
          memory_cap(1'000'000) +
          "restow solve vast.json --method hierarchical --time-limit 1")["relocations"]["total"] ==
      0);
}

TEST_CASE_FIXTURE(Shell, "a plan that needs its overrides names them") {
  for (const std::string plan : {"plan.json", "plan.csv"}) {
    output_of("restow solve coaster.json --stacks 5 -o " + plan);
    const std::string hint = "made with the overrides --stacks 5, but this command has none";
    CHECK(run("restow check coaster.json " + plan).out == Has(hint));
    CHECK(error_of("restow report coaster.json " + plan + " -o page.html") == Has(hint));
    CHECK(output_of("restow check coaster.json --stacks 5 " + plan) == Has("legal"));
  }
}

}  // namespace
}  // namespace restow::test
