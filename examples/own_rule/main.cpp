// Defines a stowage rule, runs it, checks its plan, and times it beside the rules that restow
// ships.

#include <benchmark/benchmark.h>

#include <iostream>
#include <restow/check.hpp>
#include <restow/construct.hpp>
#include <restow/generate.hpp>
#include <restow/rules/hr2.hpp>
#include <restow/rules/look_ahead.hpp>

namespace {

/// As HR1, but a container that must block goes on the better of two random stacks.
struct TwoChoices {
  static int choose(const restow::ShipView& ship, int destination, restow::Random& random) {
    if (ship.has_score_from(destination))
      return ship.first_open(ship.smallest_score_from(destination));
    const int first = ship.random_open(random);
    const int second = ship.random_open(random);
    return ship.score(first) >= ship.score(second) ? first : second;
  }
};

const restow::Instance& voyage() {
  static const restow::Instance instance = restow::generate({.ports = 10, .containers = 10'000});
  return instance;
}

template <restow::StowageRule Rule>
void one_pass(benchmark::State& state) {
  std::int64_t cost = 0;
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(cost = restow::single_pass_cost(voyage(), Rule{}));
  state.counters["relocations"] = static_cast<double>(cost);
}
BENCHMARK(one_pass<restow::Hr1Rule>);
BENCHMARK(one_pass<restow::Hr2Rule>);
BENCHMARK(one_pass<restow::LookAheadRule>);
BENCHMARK(one_pass<TwoChoices>);

}  // namespace

int main(int argc, char** argv) {
  const restow::Plan once = restow::single_pass(voyage(), TwoChoices{});
  const restow::Plan best = restow::multi_start(voyage(), TwoChoices{}, 1000).plan;
  if (const auto violation = restow::check(voyage(), best)) {
    std::cerr << violation->message << '\n';
    return 1;
  }
  std::cout << "one pass: " << restow::count_relocations(once).total() << " relocations\n"
            << "best of 1000: " << restow::count_relocations(best).total() << ", and legal\n";

  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
