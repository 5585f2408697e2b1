#include "vessel/optimize/search/team.hpp"

#include "shared/search/metropolis.hpp"

namespace restow::vessel {

Team::Team(const Instance& instance, int annealers, Workers& workers, Supervisor& supervisor)
    : instance_(instance), workers_(workers), supervisor_(supervisor) {
  constexpr int hatches_a_part = 12;  // with fewer, too few moves are open to an annealer
  parts_ = std::clamp(static_cast<int>(hatches_of(instance).size()) / hatches_a_part, 1, annealers);
  annealings_.resize(annealers / parts_);
}

void Team::restart(const Stowage& start, Random streams, const Earlier* earlier) {
  workers_.for_each(size(), [&](int index) {
    annealings_[index] = std::make_unique<Annealing>(instance_, start, parts_, streams.fork(index),
                                                     supervisor_, earlier);
  });
}

std::int64_t Team::cool(const Round& first, double closing, const Allotment& allotment) {
  constexpr double least_rounds = 120;  // a cycle, so that the pressures have time to work
  // For each stack. With fewer, half as many rounds do as well, in less time.
  constexpr double steps_to_begin = 2;
  constexpr double shortest_round = 8;                       // steps: a focus or so
  constexpr double longest_round = 64 * steps_an_iteration;  // 20 ms; then hints are stale
  // The last faults need many rounds, each of which deals the hatches anew.
  constexpr double haste = 4;
  const int annealers = parts_ * size();
  const double even = allotment.expected_steps / least_rounds / annealers;
  const double usual = std::min(
      std::clamp(steps_to_begin * instance_.stacks() / parts_, even, 2 * even), longest_round);
  const Seconds began = supervisor_.elapsed();
  std::int64_t steps = 0;
  for (double share = 0; share < 1 && !supervisor_.should_stop();) {
    const double past = share - (1 - closing);
    Round round = first;
    round.progress = past < 0
                         ? std::lerp(first.progress, Round::closing_from, share / (1 - closing))
                         : std::lerp(Round::closing_from, 1.0, past / closing);
    const bool hurries = past >= 0 && std::ranges::any_of(annealings_, &Annealing::has_faults);
    const std::int64_t length =
        std::llrint(std::max(usual / (hurries ? haste : 1), shortest_round));
    play_round(round, length);
    steps += length * annealers;
    share = allotment.share_used(static_cast<double>(steps), supervisor_.elapsed() - began);
  }
  return steps;
}

void Team::play_round(const Round& round, std::int64_t steps) {
  workers_.for_each(size(), [&](int index) { annealings_[index]->begin_round(round); });
  workers_.for_each(parts_ * size(), [&](int index) {
    annealings_[index / parts_]->run_part(index % parts_, steps);
  });
  workers_.for_each(size(), [&](int index) { annealings_[index]->end_round(); });
}

}  // namespace restow::vessel
