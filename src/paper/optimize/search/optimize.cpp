// Runs the bounds and the searchers side by side, in rounds. Between rounds they share what
// they have found. A round is an amount of work, never of time, so the clock can end a run but has
// no other say in it.

#include "paper/optimize/search/optimize.hpp"

#include <atomic>
#include <deque>

#include "paper/bound/moves/move_search.hpp"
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

class Team {
 public:
  Team(const ShipSpace& space, Goal goal, Candidate start, std::optional<std::int64_t> budget,
       Supervisor& supervisor)
      : knowledge_{space, goal, std::move(start)},
        budget_(budget),
        supervisor_(supervisor),
        workers_(supervisor),
        program_(space.instance(), supervisor),
        efforts_(budget ? budgeted_searchers : std::max(2, workers_.size())) {
    for (int index = 0; index < size(); ++index) {
      searchers_.emplace_back(knowledge_, supervisor, Random(supervisor.control().seed, index),
                              index % 2 == 0);
    }
    if (goal == Goal::relocations && MoveSearch::suits(space.instance()))
      exact_.emplace(space.instance());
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
    return {std::move(knowledge_.best), knowledge_.bound, spent_};
  }

 private:
  [[nodiscard]] int size() const { return static_cast<int>(efforts_.size()); }
  [[nodiscard]] bool proven() const { return knowledge_.best.cost <= knowledge_.bound; }

  /// The search ends while there is still time to make plans of the last finds.
  [[nodiscard]] bool must_end() {
    if (supervisor_.remaining().value_or(Seconds::max()) < time_to_finish_) time_is_short_ = true;
    return time_is_short_ || supervisor_.should_stop();
  }

  void play_round() {
    const std::int64_t quota = budget_ ? budgeted_round(*budget_) : 0;
    // A step of the linear program cannot be split, and the others would wait for it.
    effort_due_ += std::max(std::clamp(effort_due_ / round_growth, shortest_round, longest_round),
                            program_.done() ? 0 : program_steps_a_round * program_step_);
    std::atomic<std::int64_t> done = 0;
    workers_.for_each(size(), [&](int index) {
      Searcher& searcher = searchers_[index];
      std::int64_t work = 0;
      double effort = efforts_[index];
      while ((budget_ ? work < quota : effort < effort_due_) && !must_end()) {
        if (index == 0 && knowledge_.program == nullptr) {
          if (program_.done()) break;
          program_step_ = program_.step();
          effort += program_step_;
          work += program_step_work();
        } else if (index == 0 && exact_) {
          if (exact_->done()) break;
          effort += exact_->step(knowledge_.best.cost);
          ++work;
        } else {
          if (searcher.best_cost() <= knowledge_.bound) break;
          effort += searcher.advance();
          ++work;
        }
      }
      efforts_[index] = std::max(effort, effort_due_);
      done += work;
    });
    spent_ += done;
    supervisor_.add_work(done);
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
    for (Searcher& searcher : searchers_) {
      time_to_finish_ = std::max(time_to_finish_, margin * searcher.time_to_finish());
      std::optional<Candidate> candidate = searcher.take_candidate();
      if (!candidate || candidate->cost >= knowledge_.best.cost) continue;
      knowledge_.best = std::move(*candidate);
      on_improvement(knowledge_.best);
    }
    knowledge_.bound = std::max(knowledge_.bound, program_.bound());
    if (exact_) take_from_exact_search(on_improvement);
    supervisor_.report_bound(knowledge_.bound);
    if (program_.done()) knowledge_.program = &program_;
  }

  void take_from_exact_search(const std::function<void(const Candidate&)>& on_improvement) {
    knowledge_.bound = std::max(knowledge_.bound, exact_->bound());
    if (!exact_->done()) return;
    if (std::optional<Plan> plan = exact_->plan(); plan && exact_->bound() < knowledge_.best.cost) {
      Layout layout = layout_of(knowledge_.space, *plan);
      knowledge_.best = {exact_->bound(), std::move(layout), std::move(plan), "exact search"};
      on_improvement(knowledge_.best);
    }
    exact_.reset();
  }

  Knowledge knowledge_;
  std::optional<std::int64_t> budget_;
  Supervisor& supervisor_;
  Workers workers_;
  PatternLp program_;
  std::optional<MoveSearch> exact_;  // while it has work; it follows the program
  std::vector<double> efforts_;      // of each searcher so far; see Searcher::advance()
  double effort_due_ = 0;            // of each by the end of this round, unless there is a budget
  double program_step_ = 0;          // the effort of the latest
  std::deque<Searcher> searchers_;
  std::int64_t spent_ = 0;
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
