#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/optimize/master/routes.hpp"
#include "vessel/optimize/optimize.hpp"
#include "vessel/optimize/search/team.hpp"

namespace restow::vessel {

/// About a tenth of a second. A cycle of fewer steps that gains nothing has not stalled.
inline constexpr double fewest_steps_to_stall = 200'000;

/// The stages of a cycle, with the budget that they draw on and the best plan so far.
class Search {
 public:
  /// All but `start` must outlive it.
  Search(const Instance& instance, ScoredPlan start, const Brief& brief, Supervisor& supervisor);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Brief& brief() const { return brief_; }
  /// What cycles are measured by: the containers, but enough for steps in every round.
  [[nodiscard]] double size() const { return std::max(instance_.containers(), 20); }
  [[nodiscard]] const Score& score() const { return best_.score; }
  /// Of the first stowage that is being annealed.
  [[nodiscard]] Score promise() { return team_[0].best_score().value_or(Score::worst()); }
  [[nodiscard]] Seconds step_time() const { return step_time_; }

  [[nodiscard]] bool over();
  [[nodiscard]] bool meets_goal(Score score) const;
  /// Whether it meets the goal in all that ranks above relocations.
  [[nodiscard]] bool is_sound(Score score) const;

  /// So many steps on each stowage; or that `share` of all that is left, if it would not also hold
  /// two cycles that are `growth` times as long.
  [[nodiscard]] Allotment allot(double steps, double share, double growth) const;
  /// Whether the budget holds so many steps.
  [[nodiscard]] bool can_afford(const Allotment& allotment) const;
  void restart(const Stowage& start, const Earlier* kept = nullptr);
  /// The best first. None if the time runs out.
  [[nodiscard]] std::vector<MasterPlan> plan_routes(const Routes& routes,
                                                    const Allotment& allotment);
  /// From that point of a cycle to its end.
  void cool(double from, Allotment allotment);
  /// Keeps the stowages for make_plans(), unless later ones promise more.
  void set_aside();
  /// One of each stowage in each of the `ways`.
  void make_plans(std::vector<Identities> ways);
  void consider(std::optional<Sequenced> plan);

  [[nodiscard]] Optimized finish() { return {std::move(best_), iterations(), rejected_}; }

 private:
  struct Candidate {
    Score promise;
    Stowage stowage;
  };

  [[nodiscard]] std::int64_t iterations() const;
  /// Under a work budget.
  [[nodiscard]] std::optional<double> steps_left() const;
  void count(std::int64_t steps);

  const Instance& instance_;
  ScoredPlan best_;
  const Brief& brief_;
  Supervisor& supervisor_;
  Workers workers_;
  Random random_;
  int annealers_;
  Team team_;
  std::vector<std::optional<Candidate>> aside_;  // by stowage of the team
  int rejected_ = 0;
  bool has_cooled_ = false;
  std::int64_t steps_ = 0;
  Seconds step_time_{};
  Seconds time_for_plans_;
};

}  // namespace restow::vessel
