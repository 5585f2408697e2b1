#include "paper/construct/hr2.hpp"
#include "restow/rules/hr1.hpp"
#include "restow/rules/hr2.hpp"
#include "restow/solve.hpp"
#include "support/plain_hr1.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

void plain_pass(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(test::plain_hr1_cost(like_18a()));
}
BENCHMARK(plain_pass);

/// The argument is the scale.
void hr1(benchmark::State& state) {
  const Instance& instance = like_18a(static_cast<int>(state.range()));
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(single_pass_cost(instance, Hr1Rule{}));
  report_time_per(state, "container", instance.containers());
}
BENCHMARK(hr1)->Arg(1)->Arg(10)->Arg(100);

void hr1_with_moves(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(single_pass(like_18a(), Hr1Rule{}));
}
BENCHMARK(hr1_with_moves);

/// The argument is the number of threads.
void hr2_10000_runs(benchmark::State& state) {
  const Control control{.threads = static_cast<int>(state.range())};
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(hr2(like_18a(), 10'000, control));
  }
}
BENCHMARK(hr2_10000_runs)->Arg(1)->Arg(2)->Iterations(1);

/// As the Python package calls it.
void solving(benchmark::State& state, Method method) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(solve(like_18a(), {.method = method, .runs = 1000}));
}
BENCHMARK_CAPTURE(solving, hr1, Method::hr1)->UseRealTime();
BENCHMARK_CAPTURE(solving, hr2, Method::hr2)->UseRealTime();
BENCHMARK_CAPTURE(solving, auto, Method::automatic) -> UseRealTime();

void yard_order(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(detail::YardOrder(like_18a()));
  report_time_per(state, "container", like_18a().containers());
}
BENCHMARK(yard_order);

BENCHMARK(placement<Hr1Rule>);
BENCHMARK(placement<Hr2Rule>);

}  // namespace
}  // namespace restow::bench
