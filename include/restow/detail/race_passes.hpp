// Not part of the public interface.

#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "restow/detail/pass.hpp"
#include "restow/detail/race.hpp"

namespace restow::detail {

/// A race in which run i is a pass of `rule` that draws from Random(control.seed, i).
template <StowageRule Rule>
RaceResult race_passes(const Instance& instance, const Rule& rule, int runs,
                       std::optional<Incumbent> incumbent, Control control) {
  const auto start = std::chrono::steady_clock::now();

  // All runs agree until the first draw that matters, so that opening is played only once.
  struct UntilFirstDraw : Unwatched {
    static bool allow(const ShipState& /*ship*/, Placement placement) { return !placement.drawn; }
  } opener;
  const YardOrder order(instance);
  Pass opening(instance, order);
  const bool never_draws = opening.run(rule, Random(0), opener);

  struct UntilBeaten : Unwatched {
    std::int64_t cutoff = 0;
    [[nodiscard]] bool allow(const ShipState& ship, Placement /*placement*/) const {
      return ship.certain_lifts() < cutoff;
    }
  };
  const auto runner = [&, pass = opening](int run, const Score& cutoff) mutable {
    pass = opening;
    UntilBeaten watcher{{}, cutoff < Score::worst() ? cutoff.relocations : INT64_MAX};
    pass.run(rule, Random(control.seed, run), watcher);
    return Score{.relocations = pass.cost()};
  };
  if (control.time_limit) *control.time_limit -= std::chrono::steady_clock::now() - start;
  RaceResult result = race(never_draws && runs > 1 ? 1 : runs, incumbent, runner, control);
  if (result.stopped_by == StopReason::finished) result.runs = runs;
  return result;
}

}  // namespace restow::detail
