#include <fmt/core.h>

#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "restow/vessel/generate.hpp"
#include "restow/vessel/io.hpp"
#include "restow/vessel/solve.hpp"
#include "support/sandbox.hpp"
#include "vessel/io/assemble.hpp"
#include "vessel/io/baplie/baplie.hpp"
#include "vessel/io/baplie/container_segments.hpp"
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

/// The whole of reading a BAPLIE alone, hull included, for so many bays of 960 containers.
void read_baplie(benchmark::State& state) {
  constexpr int rows = 20;
  constexpr int tiers = 24;
  vessel::BayPlan plan{.last_port = "PLGDY", .next_port = "DEHAM"};
  for (int bay = 0; bay < state.range(); ++bay) {
    for (int slot = 0; slot < 2 * rows * tiers; ++slot) {
      const int tier = slot % (2 * tiers);
      const vessel::Particulars box{.id = fmt::format("RSTU{:07}", plan.cargo.size()),
                                    .type = "45G1",
                                    .origin = "PLGDY",
                                    .destination = slot % 3 == 0 ? "DEHAM" : "NLRTM",
                                    .carrier = "RST",
                                    .weight = 9000 + slot};
      plan.cargo.push_back(
          {{4 * bay + 2, 1 + slot / (2 * tiers), 2 * tier + (tier < tiers ? 2 : 4)},
           box,
           fmt::format("FTX+AAA+++GENERAL CARGO'{}LOC+83+NLRTM:139:6'RFF+BM:1'",
                       segments_of(box))});
    }
  }
  const std::string text = written_text([&](TextWriter& out) { write_baplie(plan, {}, out); });
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(vessel::assemble({.arrival = vessel::Source{"", "", text}}, {}));
  report_time_per(state, "container", static_cast<int>(plan.cargo.size()));
}
BENCHMARK(read_baplie)->Arg(25)->Arg(250);

}  // namespace
}  // namespace restow::bench
