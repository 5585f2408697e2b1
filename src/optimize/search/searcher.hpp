#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "bound/pattern_lp.hpp"
#include "optimize/layout/layout_search.hpp"
#include "optimize/search/candidate.hpp"
#include "optimize/stowage/yard_annealer.hpp"
#include "run/supervisor.hpp"

namespace restow {

/// What all searchers know. It changes only between rounds, so a round's outcome does not depend on
/// how its searchers are spread over threads.
struct Knowledge {
  const ShipSpace& space;
  Goal goal;
  Candidate best;
  std::int64_t bound = 0;
  const PatternLp* program = nullptr;  // once it has been solved or given up
};

/// One line of search. It improves a layout until that stalls, and then starts afresh; and where a
/// good layout turns out to cost yard relocations, it anneals those away.
class Searcher {
 public:
  /// An explorer restarts from new roundings of the linear program, and other searchers from the
  /// best candidate.
  Searcher(const Knowledge& knowledge, Supervisor& supervisor, Random random, bool explorer);

  /// Does one iteration's work.
  void advance();
  /// Follows up a find that was waiting its turn.
  void finish();

  /// The lowest cost that this searcher knows of.
  [[nodiscard]] std::int64_t best_cost() const {
    return found_ ? found_->cost : knowledge_.best.cost;
  }
  /// What it found since the last call, if that beats the shared best.
  [[nodiscard]] std::optional<Candidate> take_candidate() {
    return std::exchange(found_, std::nullopt);
  }

 private:
  void explore();
  void restart(Layout start);
  void search_layouts();
  void follow_up();
  void anneal();
  /// Returns the cost of the stowage as a plan, unless the search was stopped.
  std::optional<std::int64_t> offer(const Stowage& stowage, std::span<const std::uint64_t> seeds,
                                    std::string_view found_by);

  const Knowledge& knowledge_;
  Supervisor& supervisor_;
  Random random_;
  bool explorer_;
  std::optional<Candidate> found_;

  std::optional<LayoutSearch> search_;
  bool priced_ = false;
  std::optional<Layout> waiting_;  // a find that has not been made into a plan yet
  std::int64_t waiting_lifts_ = 0;
  std::int64_t since_follow_up_ = 0;  // these three count iterations
  std::int64_t age_ = 0;
  std::int64_t stalled_ = 0;
  std::int64_t restarts_ = 0;

  std::optional<Stowage> blocked_;  // the last find, if its yards cost something
  std::optional<YardAnnealer> annealer_;
  std::int64_t stint_ = 0;  // the annealer's iterations, in all and so far
  std::int64_t stint_done_ = 0;
};

}  // namespace restow
