// Runs the linear program and the searchers side by side, in rounds. Between rounds they share what
// they have found.

#include "optimize/search/optimize.hpp"

#include <atomic>
#include <deque>

#include "optimize/search/searcher.hpp"
#include "run/workers.hpp"

namespace restow {
namespace {

/// Under a work budget the team has a fixed size, so that the threads make no difference.
constexpr int budgeted_searchers = 4;
// Rounds grow with the work or time spent: short ones let an easy solve end at once, and long ones
// waste less at the barrier.
constexpr int round_growth = 16;  // a round adds about one part in this many to what has been spent
constexpr std::int64_t shortest_budgeted_round = 4;  // iterations for each searcher
constexpr std::int64_t longest_budgeted_round = 256;
constexpr Seconds shortest_round{0.001};
constexpr Seconds longest_round{0.1};

class Team {
 public:
  Team(const ShipSpace& space, Goal goal, Candidate start, std::optional<std::int64_t> budget,
       Supervisor& supervisor)
      : knowledge_{space, goal, std::move(start)},
        budget_(budget),
        supervisor_(supervisor),
        workers_(supervisor.control().threads),
        program_(space.instance(), supervisor),
        time_for_program_(supervisor.remaining()) {
    if (time_for_program_) *time_for_program_ = supervisor.elapsed() + *time_for_program_ / 2;
    const int size = budget ? budgeted_searchers : std::max(2, workers_.size());
    for (int index = 0; index < size; ++index) {
      searchers_.emplace_back(knowledge_, supervisor, Random(supervisor.control().seed, index),
                              index % 2 == 0);
    }
  }

  Optimized run(const std::function<void(const Candidate&)>& on_improvement) {
    share(on_improvement);
    while (knowledge_.best.cost > knowledge_.bound && (!budget_ || spent_ < *budget_) &&
           !supervisor_.should_stop()) {
      play_round();
      share(on_improvement);
    }
    if (knowledge_.best.cost > knowledge_.bound) {
      for (Searcher& searcher : searchers_) searcher.finish();
      share(on_improvement);
    }
    return {std::move(knowledge_.best), knowledge_.bound, spent_};
  }

 private:
  void play_round() {
    const auto size = static_cast<int>(searchers_.size());
    const Seconds end = supervisor_.elapsed() + std::clamp(supervisor_.elapsed() / round_growth,
                                                           shortest_round, longest_round);
    const std::int64_t quota = budget_ ? budgeted_round(*budget_) : 0;
    std::atomic<std::int64_t> done = 0;
    workers_.for_each(size, [&](int index) {
      Searcher& searcher = searchers_[index];
      std::int64_t work = 0;
      while ((budget_ ? work < quota : work == 0 || supervisor_.elapsed() < end) &&
             !supervisor_.should_stop()) {
        if (index == 0 && knowledge_.program == nullptr) {
          if (program_.done()) break;
          program_.step();
          work += program_step_work();
        } else {
          if (searcher.best_cost() <= knowledge_.bound) break;
          searcher.advance();
          ++work;
        }
      }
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

  /// A step of the linear program, in iterations. It grows with the square of the segments.
  [[nodiscard]] std::int64_t program_step_work() const {
    constexpr std::int64_t squared_segments_an_iteration = 4000;  // a rough rate of exchange
    const std::int64_t segments = knowledge_.space.ports() * (knowledge_.space.ports() - 1) / 2;
    return 1 + segments * segments / squared_segments_an_iteration;
  }

  void share(const std::function<void(const Candidate&)>& on_improvement) {
    for (Searcher& searcher : searchers_) {
      std::optional<Candidate> candidate = searcher.take_candidate();
      if (!candidate || candidate->cost >= knowledge_.best.cost) continue;
      knowledge_.best = std::move(*candidate);
      on_improvement(knowledge_.best);
    }
    knowledge_.bound = program_.bound();
    supervisor_.report_bound(knowledge_.bound);
    // With very many ports the program may not end. After half the time it is used as it is.
    const bool out_of_time =
        !budget_ && time_for_program_ && supervisor_.elapsed() > *time_for_program_;
    if (program_.done() || out_of_time) knowledge_.program = &program_;
  }

  Knowledge knowledge_;
  std::optional<std::int64_t> budget_;
  Supervisor& supervisor_;
  Workers workers_;
  PatternLp program_;
  std::optional<Seconds> time_for_program_;
  std::deque<Searcher> searchers_;
  std::int64_t spent_ = 0;
};

}  // namespace

Optimized optimize(const ShipSpace& space, Goal goal, Candidate start,
                   std::optional<std::int64_t> iterations, Supervisor& supervisor,
                   const std::function<void(const Candidate&)>& on_improvement) {
  return Team(space, goal, std::move(start), iterations, supervisor).run(on_improvement);
}

}  // namespace restow
