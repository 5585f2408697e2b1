// Runs the prover and the searchers side by side, in rounds. Between rounds they share what
// they have found. A round is an amount of work, never of time, so the clock can end a run but has
// no other say in it.

#include "paper/optimize/search/optimize.hpp"

#include <atomic>
#include <deque>

#include <cmath>
#include "paper/bound/prover.hpp"
#include "paper/optimize/search/searcher.hpp"
#include "shared/run/workers.hpp"

namespace restow {
namespace {

/// Under a work budget the team has a fixed size, so that the threads make no difference.
constexpr int budgeted_searchers = 4;
// Rounds grow with the work spent: short ones let an easy solve end at once, and long ones waste
// less at the barrier. Their lengths are iterations for each searcher.
constexpr int round_growth = 16;  // a round adds about one part in this many to what has been spent
constexpr std::int64_t shortest_budgeted_round = 4;
constexpr std::int64_t longest_budgeted_round = 256;
constexpr double shortest_round = 20;
constexpr double longest_round = 4000;
constexpr double program_steps_a_round = 3;
/// The search has stalled after so many iterations of each searcher without a gain: about 0.1 s.
constexpr std::int64_t stall_length = 2000;
constexpr int doubtful_turn = 3;  // a prover with little hope gets one round in so many

class Team {
 public:
  Team(const ShipSpace& space, Goal goal, Candidate start, std::optional<std::int64_t> budget,
       Supervisor& supervisor)
      : prover_(space.instance(), goal == Goal::relocations, supervisor),
        knowledge_{space, prover_.problem(), goal, std::move(start)},
        budget_(budget),
        supervisor_(supervisor),
        workers_(supervisor),
        efforts_(budget ? budgeted_searchers : std::max(2, workers_.size())) {
    for (int index = 0; index < size(); ++index) {
      searchers_.emplace_back(knowledge_, supervisor, Random(supervisor.control().seed, index),
                              index % 2 == 0);
    }
  }

  Optimized run(const std::function<void(const Candidate&)>& on_improvement) {
    share(on_improvement);
    while (!proven() && (!budget_ || spent_ < *budget_) && !must_end()) {
      play_round();
      share(on_improvement);
    }
    if (!proven()) {
      workers_.for_each(size(), [&](int index) { searchers_[index].finish(); });
      share(on_improvement);
    }

    if (time_is_short_) supervisor_.halt(StopReason::time_limit);
    return {std::move(knowledge_.best), knowledge_.bound, spent_, prover_.beyond_program()};
  }

 private:
  struct Spent {
    double effort = 0;  // see Searcher::advance()
    double work = 0;    // iterations, in this round
  };

  [[nodiscard]] int size() const { return static_cast<int>(efforts_.size()); }
  [[nodiscard]] bool proven() const { return knowledge_.best.cost <= knowledge_.bound; }

  /// The search ends while there is still time to make plans of the last finds.
  [[nodiscard]] bool must_end() {
    if (supervisor_.remaining().value_or(Seconds::max()) < time_to_finish_) time_is_short_ = true;
    return time_is_short_ || supervisor_.should_stop();
  }

  /// The searcher whose place the prover takes in this round, if any. Once the search has stalled,
  /// an explorer and a follower give way in turn.
  [[nodiscard]] std::optional<int> provers_place() const {
    const Prover::Need need = prover_.need();
    if (need == Prover::Need::urgent) return 0;
    const bool stalled = spent_ - spent_at_gain_ >= stall_length * size();
    const bool due = need == Prover::Need::hopeful ||
                     (need == Prover::Need::doubtful && rounds_ % doubtful_turn == 0);
    return stalled && due ? std::optional(static_cast<int>(rounds_ % 2)) : std::nullopt;
  }

  void play_round() {
    const std::int64_t quota = budget_ ? budgeted_round(*budget_) : 0;
    // A step of the linear program cannot be split, and the others would wait for it.
    effort_due_ += std::max(std::clamp(effort_due_ / round_growth, shortest_round, longest_round),
                            prover_.relaxed() ? 0 : program_steps_a_round * program_step_);
    const std::optional<int> proving = provers_place();
    std::atomic<std::int64_t> done = 0;
    workers_.for_each(size(), [&](int index) {
      Spent spent{efforts_[index]};
      while ((budget_ ? spent.work < static_cast<double>(quota) : spent.effort < effort_due_) &&
             !must_end() && (index == proving ? prove(spent) : search(searchers_[index], spent))) {
      }

      efforts_[index] = std::max(spent.effort, effort_due_);
      done += static_cast<std::int64_t>(std::ceil(spent.work));
    });
    ++rounds_;
    spent_ += done;
    supervisor_.add_work(done);
  }

  // These make a step, and return whether another in this round could be of use.
  bool prove(Spent& spent) {
    const Prover::Need need = prover_.need();
    const bool relaxed = prover_.relaxed();
    const double effort = prover_.step(knowledge_.best.cost, knowledge_.best.layout.splits);
    if (!relaxed) program_step_ = effort;
    spent.effort += effort;
    spent.work += relaxed ? effort : static_cast<double>(program_step_work());
    return prover_.relaxed() == relaxed && prover_.need() == need &&
           prover_.bound() < knowledge_.best.cost;
  }
  bool search(Searcher& searcher, Spent& spent) const {
    if (searcher.best_cost() <= knowledge_.bound) return false;
    spent.effort += searcher.advance();
    ++spent.work;
    return true;
  }

  /// The iterations that each searcher makes in the next round.
  [[nodiscard]] std::int64_t budgeted_round(std::int64_t budget) const {
    const std::int64_t grown = shortest_budgeted_round + spent_ / budgeted_searchers / round_growth;
    return std::min(
        {grown, longest_budgeted_round, (budget - spent_ - 1) / budgeted_searchers + 1});
  }

  /// What a step of the linear program takes from a budget. It grows with the square of the
  /// segments.
  [[nodiscard]] std::int64_t program_step_work() const {
    constexpr std::int64_t squared_segments_an_iteration = 4000;  // a rough rate of exchange
    const std::int64_t segments = knowledge_.space.ports() * (knowledge_.space.ports() - 1) / 2;
    return 1 + segments * segments / squared_segments_an_iteration;
  }

  void share(const std::function<void(const Candidate&)>& on_improvement) {
    constexpr double margin = 1.5;  // the next follow-up may be slower than those so far
    const auto offer = [&](Candidate candidate) {
      if (candidate.cost >= knowledge_.best.cost) return;
      knowledge_.best = std::move(candidate);
      spent_at_gain_ = spent_;
      on_improvement(knowledge_.best);
    };
    for (Searcher& searcher : searchers_) {
      time_to_finish_ = std::max(time_to_finish_, margin * searcher.time_to_finish());
      if (std::optional<Candidate> candidate = searcher.take_candidate())
        offer(std::move(*candidate));
    }
    if (std::optional<Plan> plan = prover_.take_plan()) {
      Layout layout = layout_of(knowledge_.space, *plan);
      offer({prover_.bound(), std::move(layout), std::move(plan), "exact search"});
    }
    if (std::optional<Guide> guide = prover_.take_guide()) {
      if (guide->kind == Guide::Kind::relaxed || guide->kind == Guide::Kind::whole)
        ++knowledge_.fresh_starts;
      ++knowledge_.guides;
      knowledge_.guide = std::move(guide);
    }
    knowledge_.bound = prover_.bound();
    supervisor_.report_bound(knowledge_.bound);
  }

  Prover prover_;
  Knowledge knowledge_;
  std::optional<std::int64_t> budget_;
  Supervisor& supervisor_;
  Workers workers_;
  std::vector<double> efforts_;  // of each searcher so far; see Searcher::advance()
  double effort_due_ = 0;        // of each by the end of this round, unless there is a budget
  double program_step_ = 0;      // the effort of the latest
  std::deque<Searcher> searchers_;
  std::int64_t rounds_ = 0;
  std::int64_t spent_ = 0;
  std::int64_t spent_at_gain_ = 0;
  Seconds time_to_finish_{};
  std::atomic<bool> time_is_short_ = false;
};

}  // namespace

Optimized optimize(const ShipSpace& space, Goal goal, Candidate start,
                   std::optional<std::int64_t> iterations, Supervisor& supervisor,
                   const std::function<void(const Candidate&)>& on_improvement) {
  return Team(space, goal, std::move(start), iterations, supervisor).run(on_improvement);
}

}  // namespace restow
