#include <fmt/core.h>
#include "release/checks/released_files.hpp"

namespace restow::test {
namespace {

struct Release : ReleasedFiles {
  Release() : ReleasedFiles("f7ff7bd") {}
};

TEST_CASE_FIXTURE(Release, "a program over the released headers prints what it did") {
  CHECK(output_of("restow_released_program") == read("program.txt"));
}

TEST_CASE_FIXTURE(Release, "generate and HR1 and HR2 write the bytes that the release wrote") {
  output_of("mkdir now; cd now; \"$SOURCE/tests/release/write-seeded\"");
  CHECK(output_of("diff -r seeded now").empty());
}

TEST_CASE_FIXTURE(Release, "instances that the release wrote open whole") {
  for (const std::string file : {"under-way.json", "cramped.json", "seeded/full.json"})
    CHECK(output_of("restow convert " + file + " -o -") == read(file));
  for (const std::string name : {"under-way", "cramped"}) {
    CHECK(output_of(fmt::format("restow convert {0}.csv $(cat {0}.flags) -o -", name)) ==
          read(name + ".csv.json"));
  }
}

TEST_CASE_FIXTURE(Release, "plans that the release wrote are legal at their cost") {
  for (const std::string name : {"under-way", "cramped"}) {
    const auto cost = nlohmann::json::parse(read(name + ".plan.json"))["relocations"];
    const std::string check = fmt::format("restow check {0}.json {0}", name);
    CHECK(json_of(check + ".plan.json")["relocations"] == cost);
    CHECK(json_of(check + ".plan.csv")["relocations"] == cost);
    output_of(fmt::format("restow check {0}.csv {0}.csv.plan.csv $(cat {0}.flags)", name));
  }
}

TEST_CASE_FIXTURE(Release, "every released option is still taken") {
  check_options();
  output_of("restow --version && restow --man-page && restow --bash-completion && restow help");
}

TEST_CASE_FIXTURE(Release, "every released choice is still taken") {
  const auto for_each = [&](const std::string& choices, const std::string& command) {
    output_of("for x in " + choices + "; do restow " + command + " || exit; done");
  };
  for_each("auto hr1 hr2 hierarchical milp", "solve coaster.json --stacks 9 --method $x");
  for_each("level none", "bound coaster.json --height-limit $x");
  for_each("uniform long-haul short-haul", "generate --ports 3 --containers 9 -o - --traffic $x");
  for_each("terminal csv markdown latex", "compare coaster.json --methods hr1 --format $x");
  for_each("lp mps", "export coaster.json -o - --format $x");
  for_each("cplex gurobi highs cbc",
           "export cramped.json --plan cramped.plan.json --start s --ship-only --start-format $x");
}

TEST_CASE_FIXTURE(Release, "JSON output keeps its keys and their types") {
  const std::string relocations = R"("relocations": {"ship": 0, "yard": 0, "total": 0})";
  check_keys("restow solve coaster.json", "{" + relocations + R"(, "instance": "", "containers": 0,
    "method": "", "seed": 0, "lower_bound": 0, "optimal": true, "seconds": 0.1, "stopped_by": "",
    "hr1_relocations": 0, "repair_lifts": 0})");
  check_keys("restow solve coaster.json --method hr1", R"({"lower_bound": null})");
  check_keys("restow check cramped.json cramped.plan.json",
             "{" + relocations + R"(, "instance": "", "legal": true, "violation": null})");
  check_keys("restow check coaster.json under-way.plan.json", R"({"relocations": null,
    "violation": {"port": 1, "move": 1, "container": "", "rule": "", "message": ""}})");
  check_keys("restow bound coaster.json", R"({"instance": "", "containers": 0, "lower_bound": 0,
    "seconds": 0.1, "stopped_by": ""})");
  check_keys("restow export coaster.json --sizes",
             R"({"variables": 0, "constraints": 0, "nonzeros": 0})");
}

TEST_CASE_FIXTURE(Release, "exit codes keep their meaning") {
  CHECK(run("restow check cramped.json cramped.plan.json").status == 0);
  CHECK(run("restow check coaster.json under-way.plan.json").status == 1);
  CHECK(run("restow solve missing.json").status == 2);
  CHECK(run("restow solve coaster.json >/dev/full").status == 3);
  const std::string endless = "restow solve large.json --method hr2 --runs 2000000000";
  CHECK(interrupt(endless, "INT").status == 130);
  CHECK(interrupt(endless, "TERM").status == 143);
}

}  // namespace
}  // namespace restow::test
