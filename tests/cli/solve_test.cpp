#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Shell, "solve prints a summary for people and stays quiet on standard error") {
  const Outcome outcome = run("restow solve coaster.json --method hr1");
  CHECK(outcome.status == 0);
  CHECK(outcome.out == Has("coaster: 10 containers, 4 ports, ship of 2 stacks x 4 tiers"));
  CHECK(outcome.out == Has("Relocations  1 (1 on the ship, 0 in yards)"));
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
    "seed": 5, "relocations": {"ship": 1, "yard": 0, "total": 1}, "lower_bound": null,
    "optimal": false, "stopped_by": "finished"})"));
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

TEST_CASE_FIXTURE(Shell, "a signal ends solve with the best plan written") {
  for (const auto& [signal, status] : {std::pair{"INT", 130}, std::pair{"TERM", 143}}) {
    const Outcome outcome = interrupt(
        "restow solve large.json --method hr2 --runs 2000000000 --json -o plan.json", signal);
    CHECK(outcome.status == status);
    CHECK(nlohmann::json::parse(outcome.out)["stopped_by"] == "interrupt");
    CHECK(output_of("restow check large.json plan.json && rm plan.json") == Has("legal"));
  }
}

TEST_CASE_FIXTURE(Shell, "a long run shows progress on a terminal only") {
  const std::string command =
      "restow solve large.json --method hr2 --runs 2000000000 --time-limit 1";
  CHECK(output_of("script -qec '" + command + "' /dev/null") == Has("found by HR1"));
  CHECK(run(command).err.empty());
}

}  // namespace
}  // namespace restow::test
