#pragma once

#include <benchmark/benchmark.h>

#include "restow/construct.hpp"
#include "restow/instance.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::bench {

/// like-18A, or a voyage by its recipe with `scale` times the containers and stacks.
const Instance& like_18a(int scale = 1);

/// 50,000 containers over 12 ports, on the 24,000 TEU vessel.
const vessel::Instance& long_voyage();

/// The scale at which a voyage has as many containers as restow takes.
inline constexpr int largest_scale = 102;

/// Reports the time for each of `items` things done in one iteration.
inline void report_time_per(benchmark::State& state, const char* name, std::int64_t items) {
  state.counters[name] = {
      static_cast<double>(items),
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

struct EveryPlacement : detail::Unwatched {
  static constexpr bool wants_moves = true;
};

/// Times a pass of `Rule` over like-18A that skips no placement, with the yard order already known.
template <StowageRule Rule>
void placement(benchmark::State& state) {
  EveryPlacement watcher;
  const Instance& instance = like_18a();
  const detail::YardOrder order(instance);
  const Rule rule{};
  std::int64_t lifts = 0;
  for ([[maybe_unused]] auto iteration : state) {
    detail::Pass pass(instance, order);
    pass.run(rule, Random(0), watcher);
    benchmark::DoNotOptimize(lifts = pass.cost());
  }
  report_time_per(state, "placement", instance.containers() + lifts);
  state.counters["relocations"] = static_cast<double>(lifts);
}

}  // namespace restow::bench
