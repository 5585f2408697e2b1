#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "paper/bound/guide.hpp"
#include "paper/bound/relaxation.hpp"
#include "paper/optimize/layout/layout_search.hpp"
#include "paper/optimize/search/candidate.hpp"
#include "paper/optimize/stowage/yard_annealer.hpp"
#include "shared/run/supervisor.hpp"
#include "shared/search/steps.hpp"

namespace restow {

/// What all searchers know. It changes only between rounds, so a round's outcome does not depend on
/// how its searchers are spread over threads.
struct Knowledge {
  const ShipSpace& space;
  const Relaxation& problem;
  Goal goal;
  Candidate best;
  std::int64_t bound = 0;
  std::optional<Guide> guide{};  // the latest
  int guides = 0;                // so far
  int fresh_starts = 0;  // the guides among them whose solution is worth giving up a descent for
};

/// One line of search: see search().
class Searcher {
 public:
  /// An explorer restarts from new roundings of the linear program, and other searchers from the
  /// best layout.
  Searcher(const Knowledge& knowledge, Supervisor& supervisor, Random random, bool explorer);
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;

  /// Does one iteration's work, and returns its *effort*: an estimate of its time, in units of
  /// about 30 µs, that does not depend on the clock.
  double advance() { return steps_.next(); }
  /// Follows up a find that was waiting its turn.
  void finish();
  /// The longest that following up a find has taken.
  [[nodiscard]] Seconds time_to_finish() const { return longest_follow_up_; }

  /// The lowest cost that this searcher knows of.
  [[nodiscard]] std::int64_t best_cost() const {
    return found_ ? found_->cost : knowledge_.best.cost;
  }
  /// What it found since the last call, if that beats the shared best.
  [[nodiscard]] std::optional<Candidate> take_candidate() {
    return std::exchange(found_, std::nullopt);
  }

 private:
  /// A layout search, from one start until it is given up.
  struct Descent {
    LayoutSearch walk;
    int guides = 0;            // of the knowledge, when it last looked
    int fresh_starts = 0;      // likewise
    std::int64_t age = 0;      // iterations since the start
    std::int64_t stalled = 0;  // and since the last find
  };

  Steps search();

  [[nodiscard]] Descent descent_from(Layout start);
  [[nodiscard]] Descent descent_from_rounding();
  void descend(Descent& descent);
  void steer(Descent& descent);
  void follow_up();
  void anneal(YardAnnealer& annealer, double progress);
  /// Returns the cost of the stowage as a plan, unless the search was stopped.
  std::optional<std::int64_t> offer(const Stowage& stowage, std::span<const std::uint64_t> seeds,
                                    std::string_view found_by);

  const Knowledge& knowledge_;
  Supervisor& supervisor_;
  Random random_;
  bool explorer_;
  std::int64_t roundings_ = 0;
  std::int64_t since_follow_up_ = 0;  // iterations
  double effort_ = 0;                 // of the iteration in hand
  Seconds longest_follow_up_{};

  // What each stage hands to the next.
  std::optional<Candidate> waiting_;  // a layout whose yards have not been sequenced
  std::optional<Stowage> blocked_;    // its stowage, if the yards turned out to cost something
  std::optional<Candidate> found_;

  Steps steps_ = search();
};

}  // namespace restow
