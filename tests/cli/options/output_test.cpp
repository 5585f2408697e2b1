#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

struct EarlierPlan : Shell {
  EarlierPlan() { write("plan.json", "earlier"); }

  void check_nothing_lost() const {
    CHECK(read("plan.json") == "earlier");
    CHECK(files() == std::vector<std::string>{"coaster.json", "large.json", "plan.json"});
  }
};

TEST_CASE_FIXTURE(EarlierPlan, "a write that fails half way leaves the earlier file") {
  CHECK(error_of("ulimit -f 100; restow solve large.json --method hr1 -o plan.json", 3) ==
        Has("cannot write plan.json"));
  check_nothing_lost();
}

TEST_CASE_FIXTURE(EarlierPlan, "a kill leaves the earlier file and no other") {
  CHECK(interrupt("restow solve large.json --method hr2 --runs 2000000000 -o plan.json", "KILL")
            .status == 137);
  check_nothing_lost();
}

TEST_CASE_FIXTURE(EarlierPlan, "a bad instance leaves the earlier file") {
  error_of("restow solve coaster.json --stacks 1 -o plan.json");
  check_nothing_lost();
}

TEST_CASE_FIXTURE(Shell, "an unwritable target is reported before solving") {
  const std::string endless = "restow solve large.json --method hr2 --runs 2000000000 -o ";
  CHECK(error_of(endless + "no/such/plan.json") == Has("cannot write no/such/plan.json"));
  CHECK(error_of(endless + ".") == Has("Is a directory"));
}

TEST_CASE_FIXTURE(Shell, "a name that promises another format gets a warning") {
  CHECK(run("restow convert coaster.json -o coaster.mat").err == Has("writes no .mat files"));
  CHECK(run("restow compare coaster.json --methods hr1 -o t.XLSX").err ==
        Has("writes no .xlsx files"));
  CHECK(run("restow solve coaster.json -o plan.txt").err.empty());
}

TEST_CASE_FIXTURE(Shell, "an output that is also an input is refused") {
  CHECK(error_of("ln -s coaster.json link.json; restow solve coaster.json -o link.json") ==
        Has("also an input"));
  CHECK(error_of("restow convert - -o coaster.json <coaster.json") == Has("also an input"));
}

TEST_CASE_FIXTURE(Shell, "a full device or a closed pipe is an error") {
  CHECK(error_of("restow solve coaster.json --method hr1 >/dev/full", 3) == Has("No space left"));
  CHECK(error_of("set -o pipefail; restow solve large.json --method hr1 -o - | true", 3) ==
        Has("Broken pipe"));
}

TEST_CASE_FIXTURE(EarlierPlan, "an output keeps its link and its permissions") {
  output_of(
      "chmod 640 plan.json; ln -s plan.json link.json; restow solve coaster.json --method hr1 -o "
      "link.json");
  CHECK(output_of("stat -c %a plan.json; readlink link.json") == "640\nplan.json\n");
  CHECK(read("plan.json") == Has("restow-plan/1"));
}

TEST_CASE_FIXTURE(Shell, "an output's name is what was meant") {
  CHECK(error_of("restow solve coaster.json -o --json") == Has("--json"));
  output_of("restow solve coaster.json -o=p.json");
  CHECK(files() == std::vector<std::string>{"coaster.json", "large.json", "p.json"});
  CHECK(run("restow solve coaster.json -o plan.html").err == Has("restow report"));
}

TEST_CASE_FIXTURE(Shell, "nothing meant for a closed stream lands in the output") {
  output_of(R"(sed 's/"name"/"nam"/' coaster.json >odd.json; restow solve odd.json -o whole.json)");
  for (const std::string closed : {">&-", "2>&-", "<&- >&- 2>&-"}) {
    static_cast<void>(run("rm -f plan.json; restow solve odd.json -o plan.json " + closed));
    CHECK(read("plan.json") == read("whole.json"));
  }
}

}  // namespace
}  // namespace restow::test
