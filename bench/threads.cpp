// What would keep a search from using many cores: its serial parts, and what its threads share.

#include <ctime>

#include "paper/construct/hr2.hpp"
#include "restow/generate.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/run/workers.hpp"
#include "workloads.hpp"

namespace restow::bench {
namespace {

/// All of HR2 but its runs.
void hr2_serial_part(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(hr2(like_18a(), 1));
}
BENCHMARK(hr2_serial_part)->UseRealTime();

/// Runs that do nothing, so that the threads do nothing but contend. The argument is their number.
void empty_runs(benchmark::State& state) {
  constexpr int runs = 1'000'000;
  const Control control{.threads = static_cast<int>(state.range())};
  for ([[maybe_unused]] auto iteration : state)
    detail::race(
        runs, {}, [](int /*run*/, const Score& /*cutoff*/) { return Score{.relocations = 1}; },
        control);
  report_time_per(state, "run", runs);
}
BENCHMARK(empty_runs)->Arg(1)->Arg(2)->UseRealTime();

/// Waking every worker, and waiting for the last.
void empty_round(benchmark::State& state) {
  Supervisor supervisor({});
  Workers workers(supervisor);
  for ([[maybe_unused]] auto iteration : state) {
    std::atomic<int> present = 0;
    workers.for_each(workers.size(), [&](int /*index*/) {
      for (++present; present < workers.size();) std::this_thread::yield();
    });
  }
}
BENCHMARK(empty_round)->Unit(benchmark::kMicrosecond)->UseRealTime();

/// Workers sleep while they wait, so the time that they do not use is that of serial parts and of
/// waiting for the slowest.
template <class Search>
void report_busy_share(benchmark::State& state, Search search) {
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t used_before = std::clock();
  for ([[maybe_unused]] auto iteration : state)
    search({.control = {.threads = 2, .time_limit = Seconds(3)}});
  const double used = static_cast<double>(std::clock() - used_before) / CLOCKS_PER_SEC;
  state.counters["busy_of_2"] = used / Seconds(std::chrono::steady_clock::now() - start).count();
}

void auto_on_2_threads(benchmark::State& state) {
  const Instance instance = generate({.ports = 20,
                                      .containers = 45'000,
                                      .traffic = Traffic::long_haul,
                                      .uneven_yards = true,
                                      .seed = 1023});
  report_busy_share(state, [&](const SolveOptions& options) {
    benchmark::DoNotOptimize(solve(instance, options));
  });
}
BENCHMARK(auto_on_2_threads)->Iterations(1)->UseRealTime();

void vessel_auto_on_2_threads(benchmark::State& state) {
  const vessel::Instance& instance = long_voyage();
  report_busy_share(state, [&](const SolveOptions& options) {
    benchmark::DoNotOptimize(solve(instance, options));
  });
}
BENCHMARK(vessel_auto_on_2_threads)->Iterations(1)->UseRealTime();

}  // namespace
}  // namespace restow::bench
