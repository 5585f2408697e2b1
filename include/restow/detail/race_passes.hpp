// Not part of the public interface.

#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "restow/detail/pass.hpp"
#include "restow/detail/race.hpp"

namespace restow::detail {

inline std::vector<Tally> cargo_by_port(const Instance& instance, const YardOrder& order) {
  std::vector<Tally> yards(instance.legs());
  for (int port = 0; port < instance.legs(); ++port)
    add_to_tally(order.in(port).destinations, port + 1, instance.ports(), yards[port]);
  return yards;
}

/// The watcher that gives a pass up as soon as it is certain to cost `cutoff` or more.
class UntilBeaten : public Unwatched {
 public:
  /// `yards` is from cargo_by_port().
  UntilBeaten(std::span<const Tally> yards, std::int64_t cutoff) : yards_(yards), cutoff_(cutoff) {}

  [[nodiscard]] std::int64_t cutoff() const { return cutoff_; }
  [[nodiscard]] bool arrived(const ShipState& ship, Tally waiting) const {
    for (int port = ship.port() + 1; port < ship.instance().ports(); ++port)
      waiting[port] += yards_[ship.port()][port];
    return ship.certain_lifts() + ship.certain_to_block(waiting) < cutoff_;
  }
  [[nodiscard]] bool allow(const ShipState& ship, Placement /*placement*/) const {
    return ship.certain_lifts() < cutoff_;
  }

 private:
  std::span<const Tally> yards_;
  std::int64_t cutoff_;
};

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

  const std::vector<Tally> yards = cargo_by_port(instance, order);
  const auto runner = [&, pass = opening](int run, const Score& cutoff) mutable {
    pass = opening;
    UntilBeaten watcher(yards, cutoff < Score::worst() ? cutoff.relocations : INT64_MAX);
    const bool completed = pass.run(rule, Random(control.seed, run), watcher);
    return completed ? Score{.relocations = pass.cost()} : cutoff;
  };
  if (control.time_limit) *control.time_limit -= std::chrono::steady_clock::now() - start;
  RaceResult result = race(never_draws && runs > 1 ? 1 : runs, incumbent, runner, control);
  if (result.stopped_by == StopReason::finished) result.runs = runs;
  return result;
}

}  // namespace restow::detail
