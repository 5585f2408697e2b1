// Defines a stowage rule for real vessels, runs it on the instance that the first argument names,
// and times it beside the rules that restow ships.

#include <benchmark/benchmark.h>

#include <iostream>
#include <restow/vessel/check.hpp>
#include <restow/vessel/construct.hpp>
#include <restow/vessel/io.hpp>

namespace {

namespace vessel = restow::vessel;

/// As HR1, but a container that cannot join its own destination begins an empty stack.
int own_stacks(const vessel::ShipView& ship, const vessel::Box& box, restow::Random& random) {
  for (const int score : {box.destination, ship.instance().ports()}) {
    if (const int stack = ship.first_fit(score); stack != vessel::no_stack) return stack;
  }
  return vessel::hr1_rule(ship, box, random);
}

void one_pass(benchmark::State& state, const vessel::Instance* voyage, const vessel::Rule& rule) {
  restow::Plan plan;
  for ([[maybe_unused]] auto iteration : state) plan = vessel::single_pass(*voyage, rule);
  const vessel::Outcome outcome = vessel::assess(*voyage, plan);
  state.counters["relocations"] = static_cast<double>(outcome.relocations.total());
  state.counters["ashore"] = static_cast<double>(outcome.left_ashore.size());
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  const vessel::Instance voyage =
      vessel::read_instance(argc > 1 ? argv[1] : "data/voyages/feeder.json");
  benchmark::RegisterBenchmark("hr1", one_pass, &voyage, vessel::hr1_rule);
  benchmark::RegisterBenchmark("hr2", one_pass, &voyage, vessel::hr2_rule);
  benchmark::RegisterBenchmark("own_stacks", one_pass, &voyage, own_stacks);
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
