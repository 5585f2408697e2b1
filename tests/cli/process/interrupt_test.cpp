#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

const std::string endless =
    "restow solve large.json --method hr2 --runs 2000000000 --json -o plan.json";

TEST_CASE_FIXTURE(Shell, "a signal ends solve with the best plan written") {
  for (const auto& [signal, status] : {std::pair{"INT", 130}, {"TERM", 143}, {"HUP", 129}}) {
    const Outcome outcome = interrupt(std::string("env --default-signal ") + endless, signal);
    CHECK(outcome.status == status);
    CHECK(nlohmann::json::parse(outcome.out)["stopped_by"] == "interrupt");
    CHECK(output_of("restow check large.json plan.json && rm plan.json") == Has("legal"));
  }
}

TEST_CASE_FIXTURE(Shell, "a signal ends the optimiser with what it has gained on HR1") {
  output_of(
      "restow generate --ports 14 --yard-stacks 3 --yard-tiers 4 --tiers 6 --seed 1 -o hard.json");
  const Outcome outcome =
      interrupt("restow solve hard.json --time-limit 500 --json -o plan.json", "INT");
  CHECK(outcome.status == 130);
  CHECK(json_of("restow check hard.json plan.json")["relocations"]["total"] <
        nlohmann::json::parse(outcome.out)["hr1_relocations"]);
}

TEST_CASE_FIXTURE(Shell, "a thread that a library started before main does not lose the plan") {
  const std::string preload =
      "ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD=" RESTOW_EARLY_THREAD " ";
  // A signal sent to a thread's id goes to that thread, if it will take it.
  const Outcome outcome =
      disturb(preload + endless, "kill -TERM $(ls -v /proc/$!/task | sed -n 2p)");
  CHECK(outcome.status == 143);
  CHECK(output_of("restow check large.json plan.json") == Has("legal"));
}

TEST_CASE_FIXTURE(Shell, "a signal ends the wait for a slow file") {
  // Opening the pipe to write returns once restow has opened it to read.
  CHECK(run("mkfifo slow; set -m; restow solve slow & exec 3>slow; kill -INT $!; wait $!").status ==
        130);
}

}  // namespace
}  // namespace restow::test
