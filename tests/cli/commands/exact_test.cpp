#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

/// dig.json costs 1 with a yard relocation, and 2 without.
struct ExactShell : Shell {
  ExactShell() {
    write("dig.json", R"({"ports": 3, "ship": {"stacks": 1, "tiers": 4, "onboard": [[3]]},
      "yards": [{"tiers": 3, "stacks": [[3, 3, 2], []]}, {"loose": [3]}]})");
  }

  nlohmann::json cbc_cost(const std::string& instance, const std::string& model) const {
    output_of("cbc " + model + " solve solu model.sol; restow import " + instance +
              " model.sol -o solved.json");
    return json_of("restow check " + instance + " solved.json")["relocations"];
  }
};

TEST_CASE_FIXTURE(ExactShell, "cbc and glpsol solve the LP and MPS files") {
  output_of("restow export dig.json -o model.lp; restow export dig.json -o model.mps");
  CHECK(cbc_cost("dig.json", "model.lp")["yard"] == 1);
  CHECK(cbc_cost("dig.json", "model.mps")["total"] == 1);
  for (const std::string input : {"--lp model.lp", "--freemps model.mps"}) {
    const std::string report = output_of("glpsol " + input + " -o report.txt; cat report.txt");
    CHECK(report == Has("relocations = 1 (MINimum)"));
    CHECK(report.find("warning") == std::string::npos);
  }
}

TEST_CASE_FIXTURE(ExactShell, "cbc and glpsol solve the compact model") {
  write("tall.json", R"({"ports": 4, "ship": {"stacks": 2, "tiers": 3, "onboard": [[2, 4], []]},
    "yards": [{"loose": [3, 3]}, {"loose": [4, 4, 4]}, {"loose": []}]})");
  const auto optimum = json_of("restow solve tall.json -o plan.json")["relocations"];
  REQUIRE(optimum["total"] == 3);
  output_of(
      "restow export tall.json --compact -o model.lp; restow export tall.json --compact -o "
      "model.mps "
      "--plan plan.json --start start.txt --start-format cbc");
  CHECK(cbc_cost("tall.json", "model.lp") == optimum);
  CHECK(cbc_cost("tall.json", "model.mps") == optimum);
  CHECK(output_of("cbc model.mps mipstart start.txt solve") ==
        Has("MIPStart provided solution with cost 3"));
  for (const std::string input : {"--lp model.lp", "--freemps model.mps"})
    CHECK(output_of("glpsol " + input + " -o report.txt; cat report.txt") ==
          Has("relocations = 3 (MINimum)"));
  CHECK(error_of("restow export tall.json --compact --fix-stowage --plan plan.json -o model.lp") ==
        Has("no yards"));
}

TEST_CASE_FIXTURE(ExactShell, "the smaller models have their own optima") {
  output_of(
      "restow export dig.json --no-yard-relocations -o simple.lp; restow export dig.json "
      "--ship-only -o ship.lp");
  CHECK(cbc_cost("dig.json", "simple.lp")["ship"] == 2);
  CHECK(cbc_cost("dig.json", "ship.lp")["ship"] == 0);
  CHECK(read("model.sol") == Has("objective value 0.0"));
  output_of("restow export dig.json --fix-stowage --plan solved.json -o yards.mps");
  CHECK(cbc_cost("dig.json", "yards.mps") ==
        nlohmann::json{{"ship", 0}, {"yard", 1}, {"total", 1}});
}

TEST_CASE_FIXTURE(ExactShell, "even the worst solution of the model is a legal plan") {
  write("two.json", R"({"ports": 3, "ship": {"stacks": 2, "tiers": 3},
    "yards": [{"tiers": 3, "stacks": [[3, 2, 3], [2]]}, {"tiers": 2, "stacks": [[3, 3]]}]})");
  output_of("restow export two.json -o - | sed s/^Minimize/Maximize/ >worst.lp");
  CHECK(cbc_cost("two.json", "worst.lp")["yard"] > 3);
}

TEST_CASE_FIXTURE(ExactShell, "cbc accepts the start") {
  output_of("restow solve coaster.json --method hr1 -o plan.json");
  for (const std::string model : {"model.lp", "model.mps"}) {
    output_of(
        "restow export coaster.json --plan plan.json --start start.txt --start-format cbc -o " +
        model);
    CHECK(output_of("cbc " + model + " mipstart start.txt solve") ==
          Has("MIPStart provided solution with cost 2"));
  }
}

TEST_CASE_FIXTURE(ExactShell, "an export that cannot work is refused with the reason") {
  output_of("restow solve dig.json --iterations 100 -o plan.json");
  const std::string start = "restow export dig.json -o model.lp --plan plan.json --start start.mst";
  CHECK(error_of(start + " --start-format gurobi --no-yard-relocations") ==
        Has("the plan has 1 yard relocation"));
  CHECK(error_of(start + " --start-format gurobi --ship-only --fix-stowage") == Has("give one"));
  CHECK(error_of("restow export dig.json -o model.lp --start start.mst") == Has("need --plan"));
  CHECK(error_of("restow export dig.json -o model.txt") == Has(".lp or .mps"));
  CHECK(error_of("restow export large.json -o model.lp") ==
        Has("past the limit of 5,000,000 (--max-variables); export --no-yard-relocations has"));
  CHECK(error_of("restow solve dig.json --method milp --max-variables 10") ==
        Has("past the limit of 10"));
  CHECK(files() == std::vector<std::string>{"coaster.json", "dig.json", "large.json", "plan.json"});
}

TEST_CASE_FIXTURE(ExactShell, "sizes are given without writing the model") {
  CHECK(json_of("restow export coaster.json --sizes --ship-only")["variables"] == 8 * (10 + 3));
  CHECK(json_of("restow export large.json --sizes")["constraints"].is_null());
}

TEST_CASE_FIXTURE(ExactShell, "the milp method is silent unless its log is asked for") {
  const Outcome quiet = run("restow solve dig.json --method milp --time-limit 500 --json");
  CHECK(quiet.err.empty());
  CHECK(nlohmann::json::parse(quiet.out)["lower_bound"] == 1);
  const Outcome logged =
      run("restow solve dig.json --method milp --time-limit 500 --json --solver-log");
  CHECK(logged.err == Has("Cbc0"));
  CHECK(nlohmann::json::parse(logged.out)["optimal"] == true);
}

TEST_CASE_FIXTURE(ExactShell, "the milp method heeds the clock and signals and outlives CBC") {
  output_of("restow generate --ports 15 --yard-stacks 3 --yard-tiers 4 --tiers 6 -o hard.json");
  const auto result = json_of("restow solve hard.json --method milp --time-limit 0.5");
  CHECK(result["stopped_by"] == "time_limit");
  CHECK(result["relocations"]["total"] <= result["hr1_relocations"]);
  const std::string solve = "restow solve hard.json --method milp --time-limit 500 -o plan.json";
  const std::string await_cbc =
      "until cbc=$(pgrep -P $!); do kill -0 $! || exit; sleep 0.02; done; ";
  CHECK(disturb(solve, await_cbc + "kill -INT $!", 0).status == 130);
  CHECK(output_of("restow check hard.json plan.json && rm plan.json") == Has("legal"));

  const Outcome bereft = disturb(solve, await_cbc + "kill -KILL $cbc", 0);
  CHECK(bereft.status == 0);
  CHECK(bereft.err == Has("CBC was ended by signal 9"));
  CHECK(output_of("restow check hard.json plan.json") == Has("legal"));
}

TEST_CASE_FIXTURE(ExactShell, "the hierarchical method says when it had to repair") {
  write(
      "cramped.json",
      R"({"ports": 3, "ship": {"stacks": 1, "tiers": 2}, "yards": [{"tiers": 2, "stacks": [[3, 2]]}, {"loose": []}]})");
  CHECK(output_of("restow solve cramped.json --method hierarchical") ==
        Has("Repairs      1 extra lift"));
}

}  // namespace
}  // namespace restow::test
