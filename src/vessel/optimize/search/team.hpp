#pragma once

#include <memory>

#include "shared/run/workers.hpp"
#include "vessel/optimize/search/annealing.hpp"

namespace restow::vessel {

/// How long a stretch of a cycle is to take.
struct Allotment {
  double steps = 0;  // of all annealers together; endless if only the clock is to set the pace
  Seconds time = Seconds::max();
  double expected_steps = 0;

  [[nodiscard]] Allotment part(double share) const {
    return {share * steps, share * time, share * expected_steps};
  }
  [[nodiscard]] double share_used(double steps_made, Seconds taken) const {
    return std::max(taken / std::min(time, Seconds(1e9)), steps_made / steps);
  }
};

/// The annealers that work on one voyage. Where the ship is large enough they share one stowage;
/// otherwise there are several.
class Team {
 public:
  /// All that it is given must outlive it.
  Team(const Instance& instance, int annealers, Workers& workers, Supervisor& supervisor);

  /// Begins anew. With `earlier`, changes to that cost.
  void restart(const Stowage& start, Random streams, const Earlier* earlier = nullptr);
  /// Cools from that round to the end of a cycle, of which the closing stretch gets the share
  /// `closing`. Returns the steps that it made.
  std::int64_t cool(const Round& first, double closing, const Allotment& allotment);

  [[nodiscard]] int size() const { return static_cast<int>(annealings_.size()); }
  [[nodiscard]] Annealing& operator[](int index) { return *annealings_[index]; }

 private:
  void play_round(const Round& round, std::int64_t steps);

  const Instance& instance_;
  int parts_ = 1;
  Workers& workers_;
  Supervisor& supervisor_;
  std::vector<std::unique_ptr<Annealing>> annealings_;
};

}  // namespace restow::vessel
