#pragma once

#include <optional>
#include <vector>

#include "shared/model/score.hpp"
#include "shared/run/supervisor.hpp"
#include "vessel/optimize/search/annealer.hpp"

namespace restow::vessel {

/// One stowage, annealed in rounds. In each round its hatches are dealt afresh to `parts`
/// annealers, which may run at once.
class Annealing {
 public:
  /// Fills the ship with what `start` has ashore.
  Annealing(const Instance& instance, Stowage start, int parts, Random random,
            Supervisor& supervisor, const Earlier* earlier = nullptr);

  void begin_round(Round round);
  void run_part(int part, std::int64_t steps);
  void end_round();

  [[nodiscard]] bool has_faults() const { return ledger_.cost<FaultCost>().any(); }
  /// Of the best stowage without faults since take_stowage(), if there was one.
  [[nodiscard]] std::optional<Score> best_score() const { return best_score_; }
  /// That stowage, or else the present one.
  [[nodiscard]] Stowage take_stowage();

 private:
  struct Part {
    std::vector<int> stacks{};
    Rides ashore{};
    Random random{0};
    std::vector<Mass> masses{};  // by leg
  };

  void keep_if_best();

  const Instance& instance_;
  Supervisor& supervisor_;
  Ledger ledger_;
  Random random_;
  std::vector<std::vector<int>> hatches_;
  std::vector<Part> parts_;
  std::vector<Mass> masses_;  // by stack and leg
  float temperature_ = 0;

  std::optional<Score> best_score_;
  Stowage best_;
};

}  // namespace restow::vessel
