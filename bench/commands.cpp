// Whole commands, from the start of the shell that launches them to its exit.

#include "restow/io.hpp"
#include "support/sandbox.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

/// The argument is the scale.
void command(benchmark::State& state, const std::string& options) {
  const Instance& instance = like_18a(static_cast<int>(state.range()));
  const test::Sandbox sandbox;
  write_instance(instance, sandbox.path("voyage.json"));
  const std::string line = "restow solve voyage.json " + options;
  for ([[maybe_unused]] auto iteration : state) {
    if (sandbox.run(line).status != 0) state.SkipWithError("the command failed");
  }
  state.counters["peak_MB"] = std::stod(sandbox.run("command time -f %M " + line).err) * 1024 / 1e6;
}
BENCHMARK_CAPTURE(command, hr1, "--method hr1")->Arg(1)->Arg(10)->Arg(100)->UseRealTime();
BENCHMARK_CAPTURE(command, hr1_written, "--method hr1 --output plan.json")->Arg(1)->UseRealTime();
BENCHMARK_CAPTURE(command, hr2_written, "--method hr2 --output plan.json")
    ->Arg(1)
    ->Iterations(1)
    ->UseRealTime();

}  // namespace
}  // namespace restow::bench
