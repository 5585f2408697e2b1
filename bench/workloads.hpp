#pragma once

#include <benchmark/benchmark.h>

#include "restow/construct.hpp"
#include "restow/instance.hpp"

namespace restow::bench {

/// like-18A, or a voyage by its recipe with `scale` times the containers and stacks.
const Instance& like_18a(int scale = 1);

/// Reports the time for each of `items` things done in one iteration.
inline void report_time_per(benchmark::State& state, const char* name, std::int64_t items) {
  state.counters[name] = {
      static_cast<double>(items),
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

/// Times one pass of `Rule` over like-18A, with the yard order already known.
template <StowageRule Rule>
void placement(benchmark::State& state) {
  struct EveryPlacement : detail::Unwatched {
    bool allow(const detail::ShipState& /*ship*/, int /*stack*/) {
      ++placements;
      return true;
    }
    std::int64_t placements = 0;
  };
  const Instance& instance = like_18a();
  const detail::YardOrder order(instance);
  const Rule rule{};
  for ([[maybe_unused]] auto iteration : state) {
    detail::Pass pass(instance, order);
    EveryPlacement watcher;
    Random random(0);
    pass.run(rule, random, watcher);
    report_time_per(state, "placement", watcher.placements);
    state.counters["relocations"] = static_cast<double>(pass.cost());
  }
}

}  // namespace restow::bench
