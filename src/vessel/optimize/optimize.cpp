// Anneals in cycles, each several times as long as the last, and makes a plan after each. Easy
// voyages end early, and there is soon a good plan to stop with.

#include "vessel/optimize/optimize.hpp"

#include <memory>

#include "shared/run/workers.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/optimize/search/annealing.hpp"

namespace restow::vessel {
namespace {

/// Under a work budget there is a fixed number of annealers, so that the threads make no
/// difference. Four keep a small machine busy, and still give each enough of the ship.
constexpr int budgeted_annealers = 4;
constexpr int hatches_a_part = 12;  // with fewer, too few moves are open to an annealer

// In steps for each container.
constexpr double first_cycle = 60;        // enough for an easy voyage
constexpr double longest_cycle = 40'000;  // beyond that, a fresh start gains more
constexpr double cycle_growth = 4;        // so the earlier cycles take a quarter of the time
constexpr int least_containers = 20;      // a tiny voyage still needs steps in every round

constexpr double least_rounds = 150;  // a cycle, so that the pressures have time to work
constexpr double shortest_round = 8;  // steps: a focus or so
constexpr double longest_round =
    64 * steps_an_iteration;  // some 20 ms, after which hints are stale

class Search {
 public:
  Search(const Instance& instance, ScoredPlan start, const Score& goal,
         std::optional<std::int64_t> budget, Supervisor& supervisor)
      : instance_(instance),
        best_(std::move(start)),
        goal_(goal),
        budget_(budget),
        supervisor_(supervisor),
        workers_(supervisor),
        random_(supervisor.control().seed) {
    const int annealers = budget ? budgeted_annealers : workers_.size();
    parts_ =
        std::clamp(static_cast<int>(hatches_of(instance).size()) / hatches_a_part, 1, annealers);
    annealings_.resize(annealers / parts_);
  }

  Optimized run(const Plan* initial) {
    const double first = first_cycle * std::max(instance_.containers(), least_containers);
    if (initial != nullptr && !over()) {
      constexpr double cold = 0.8;  // just before the closing stretch, so that little drifts
      restart(stowage_of(instance_, *initial));
      cycle(first, cold, Identities::kept);
    }
    for (double steps = first; !over(); steps *= cycle_growth) {
      if (steps > first * longest_cycle / first_cycle) steps = first;
      if (steps == first) restart(arrival_stowage(instance_));
      cycle(steps, 0, Identities::exchanged);
    }
    return {std::move(best_), iterations(), rejected_};
  }

 private:
  [[nodiscard]] int annealers() const { return parts_ * static_cast<int>(annealings_.size()); }
  [[nodiscard]] std::int64_t iterations() const { return steps_ / steps_an_iteration; }
  [[nodiscard]] bool over() {
    return best_.score <= goal_ || (budget_ && iterations() >= *budget_) ||
           supervisor_.should_stop();
  }

  void for_each_annealing(const std::function<void(int)>& task) {
    workers_.for_each(static_cast<int>(annealings_.size()), task);
  }

  void restart(const Stowage& start) {
    const Random streams(random_.next());
    for_each_annealing([&](int index) {
      annealings_[index] =
          std::make_unique<Annealing>(instance_, start, parts_, streams.fork(index), supervisor_);
    });
  }

  /// Cools from `start` to 1 in `length` steps of each annealing, or in all that is left if no
  /// longer cycle could follow.
  void cycle(double length, double start, Identities identities) {
    length *= static_cast<double>(annealings_.size());
    const Seconds began = supervisor_.elapsed();
    const Seconds time_left = supervisor_.remaining().value_or(Seconds::max());
    const double steps_left =
        budget_ ? static_cast<double>(*budget_ - iterations()) * steps_an_iteration : HUGE_VAL;
    const double need = length * (1 + 2 * cycle_growth);
    if (need > steps_left) length = steps_left;
    const bool paced_by_clock = !budget_ && need * step_time_ > time_left;
    const auto round = static_cast<std::int64_t>(
        std::clamp(length / least_rounds / annealers(), shortest_round, longest_round));

    const std::int64_t first_step = steps_;
    for (double progress = 0; progress < 1 && !over() && !reached_goal();) {
      play_round(start + (1 - start) * progress, round);
      const double clock = (supervisor_.elapsed() - began) / std::min(time_left, Seconds(1e9));
      const double work = static_cast<double>(steps_ - first_step) / length;
      progress = paced_by_clock ? clock : std::max(clock, work);
    }
    if (steps_ > first_step)
      step_time_ = (supervisor_.elapsed() - began) / static_cast<double>(steps_ - first_step);
    make_plans(identities);
  }

  [[nodiscard]] bool reached_goal() const {
    return std::ranges::any_of(
        annealings_, [&](const auto& annealing) { return annealing->best_score() == goal_; });
  }

  void play_round(double progress, std::int64_t steps) {
    for_each_annealing([&](int index) { annealings_[index]->begin_round(progress); });
    workers_.for_each(annealers(), [&](int index) {
      annealings_[index / parts_]->run_part(index % parts_, steps);
    });
    for_each_annealing([&](int index) { annealings_[index]->end_round(); });
    const std::int64_t before = iterations();
    steps_ += steps * annealers();
    supervisor_.add_work(iterations() - before);
  }

  void make_plans(Identities identities) {
    const Seconds began = supervisor_.elapsed();
    std::vector<std::optional<Sequenced>> plans(annealings_.size());
    for_each_annealing([&](int index) {
      const std::optional<Score> promised = annealings_[index]->best_score();
      plans[index] = sequence(instance_, annealings_[index]->take_stowage(), identities,
                              [&] { return supervisor_.is_overdue(); });
      // Only a stowage that the search took for legal counts against it.
      if (plans[index] && (!promised || promised->stranded > 0)) plans[index]->rejected = false;
    });
    for (std::optional<Sequenced>& plan : plans) {
      if (!plan) continue;
      rejected_ += plan->rejected ? 1 : 0;
      if (plan->made.score >= best_.score) continue;
      best_ = std::move(plan->made);
      supervisor_.report_plan(best_.score, "annealing");
    }
    constexpr double leeway = 1.5;  // the next stowage may be harder, or the machine busier
    if (const Seconds taken = leeway * (supervisor_.elapsed() - began); taken > time_for_plans_) {
      supervisor_.reserve(supervisor_.reserved() + taken - time_for_plans_);
      time_for_plans_ = taken;
    }
  }

  const Instance& instance_;
  ScoredPlan best_;
  Score goal_;
  std::optional<std::int64_t> budget_;
  Supervisor& supervisor_;
  Workers workers_;
  Random random_;
  int parts_ = 1;
  std::vector<std::unique_ptr<Annealing>> annealings_;
  int rejected_ = 0;
  std::int64_t steps_ = 0;
  Seconds step_time_{};
  Seconds time_for_plans_{};
};

}  // namespace

Optimized optimize(const Instance& instance, ScoredPlan start, const Plan* initial,
                   const Score& goal, std::optional<std::int64_t> iterations,
                   Supervisor& supervisor) {
  return Search(instance, std::move(start), goal, iterations, supervisor).run(initial);
}

}  // namespace restow::vessel
