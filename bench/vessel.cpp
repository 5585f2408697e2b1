#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "restow/vessel/generate.hpp"
#include "restow/vessel/io.hpp"
#include "restow/vessel/solve.hpp"
#include "support/sandbox.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

const vessel::Instance& long_voyage() {
  static const vessel::Instance instance =
      vessel::generate(vessel::read_vessel(test::source_path("data/vessels/megamax.json")),
                       {.ports = 12, .fullness = 0.85, .containers = 50'000});
  return instance;
}

void vessel_hr1(benchmark::State& state) {
  const vessel::Instance& instance = long_voyage();
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(single_pass(instance, vessel::hr1_rule));
  report_time_per(state, "container", instance.containers());
}
BENCHMARK(vessel_hr1);

void vessel_check(benchmark::State& state) {
  const Plan plan = single_pass(long_voyage(), vessel::hr1_rule);
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(check(long_voyage(), plan));
}
BENCHMARK(vessel_check);

void vessel_1000_iterations(benchmark::State& state) {
  const vessel::Instance& instance = long_voyage();
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(solve(instance, {.iterations = 1000}));
}
BENCHMARK(vessel_1000_iterations)->Iterations(1);

}  // namespace
}  // namespace restow::bench
