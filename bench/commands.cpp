// Whole commands, from the start of the shell that launches them to its exit.

#include <fmt/core.h>

#include "restow/io.hpp"
#include "support/sandbox.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

void time_line(benchmark::State& state, const test::Sandbox& sandbox, const std::string& line) {
  for ([[maybe_unused]] auto iteration : state) {
    if (sandbox.run(line).status != 0) state.SkipWithError("the command failed");
  }
  state.counters["peak_MB"] = std::stod(sandbox.run("command time -f %M " + line).err) * 1024 / 1e6;
}

/// The argument is the scale.
void command(benchmark::State& state, const std::string& words) {
  const Instance& instance = like_18a(static_cast<int>(state.range()));
  const test::Sandbox sandbox;
  write_instance(instance, sandbox.path("voyage.json"));
  if (words.starts_with("check"))
    write_plan(instance, single_pass(instance, Hr1Rule{}), sandbox.path("plan.json"));
  time_line(state, sandbox, "restow " + words);
}
BENCHMARK_CAPTURE(command, version, "--version")->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(command, hr1, "solve voyage.json --method hr1")
    ->Arg(1)
    ->Arg(10)
    ->Arg(100)
    ->UseRealTime();
BENCHMARK_CAPTURE(command, hr1_written, "solve voyage.json --method hr1 -o plan.json")
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(command, check, "check voyage.json plan.json")->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(command, optimum, "solve voyage.json")->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(command, hr2_written, "solve voyage.json --method hr2 -o plan.json")
    ->Arg(1)
    ->Iterations(1)
    ->UseRealTime();

/// `bound` does little but read the list.
void largest_list(benchmark::State& state) {
  const Instance& instance = like_18a(largest_scale);
  const test::Sandbox sandbox;
  write_instance(instance, sandbox.path("list.csv"));
  time_line(state, sandbox,
            fmt::format("restow bound list.csv --stacks {} --tiers {}", instance.ship().stacks,
                        instance.ship().tiers));
}
BENCHMARK(largest_list)->Iterations(1)->UseRealTime();

}  // namespace
}  // namespace restow::bench
