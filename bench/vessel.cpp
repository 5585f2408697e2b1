#include <fmt/core.h>

#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "restow/vessel/solve.hpp"
#include "support/plain_vessel.hpp"
#include "vessel/io/assemble.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/edifact/messages.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

void vessel_pass(benchmark::State& state, const vessel::Rule& rule) {
  const vessel::Instance& instance = long_voyage();
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(single_pass(instance, rule));
  report_time_per(state, "container", instance.containers());
}
BENCHMARK_CAPTURE(vessel_pass, plain, test::plain_vessel_hr1)->Iterations(1);
BENCHMARK_CAPTURE(vessel_pass, hr1, vessel::hr1_rule);
BENCHMARK_CAPTURE(vessel_pass, hr2, vessel::hr2_rule);

const vessel::Stowage& hr1_stowage() {
  static const vessel::Stowage stowage =
      stowage_of(long_voyage(), single_pass(long_voyage(), vessel::hr1_rule));
  return stowage;
}

/// What a step of the search would take without its running sums.
void vessel_recount(benchmark::State& state) {
  const vessel::Stowage& stowage = hr1_stowage();
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(vessel::Ledger(long_voyage(), stowage).score());
}
BENCHMARK(vessel_recount);

void vessel_step(benchmark::State& state) {
  vessel::Ledger ledger(long_voyage(), hr1_stowage());
  vessel::Annealer annealer = test::annealer_of(ledger, false);
  for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(annealer.step(0.15F));
}
BENCHMARK(vessel_step)->Iterations(500'000)->Unit(benchmark::kNanosecond);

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
                                    .code = "45G1",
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
  const std::string text = format_baplie(plan, vessel::Guide::baplie_2, {}).text;
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(vessel::assemble({.arrival = vessel::Source{"", "", text}}, {}));
  report_time_per(state, "container", static_cast<int>(plan.cargo.size()));
}
BENCHMARK(read_baplie)->Arg(25)->Arg(250);

}  // namespace
}  // namespace restow::bench
