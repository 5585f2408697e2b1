#include "vessel/optimize/cycles/search.hpp"

#include <cmath>

#include "shared/search/metropolis.hpp"
#include "vessel/optimize/master/master_plans.hpp"

namespace restow::vessel {
namespace {

/// Under a work budget there is a fixed number of annealers, so that the threads make no
/// difference. Four keep a small machine busy, and still give each enough of the ship.
constexpr int budgeted_annealers = 4;

// Shares of a cycle.
constexpr double usual_closing = 0.2;
constexpr double long_closing = 0.6;

}  // namespace

Search::Search(const Instance& instance, ScoredPlan start, const Brief& brief,
               Supervisor& supervisor)
    : instance_(instance),
      best_(std::move(start)),
      brief_(brief),
      supervisor_(supervisor),
      workers_(supervisor),
      random_(supervisor.control().seed),
      annealers_(brief.iterations ? budgeted_annealers : workers_.size()),
      team_(instance, annealers_, workers_, supervisor),
      aside_(team_.size()),
      time_for_plans_(brief.time_for_plans) {}

std::int64_t Search::iterations() const {
  return steps_ / steps_an_iteration;
}

std::optional<double> Search::steps_left() const {
  if (!brief_.iterations) return std::nullopt;
  return static_cast<double>(*brief_.iterations - iterations()) * steps_an_iteration;
}

void Search::count(std::int64_t steps) {
  const std::int64_t before = iterations();
  steps_ += steps;
  supervisor_.add_work(iterations() - before);
}

bool Search::over() {
  return (brief_.iterations && iterations() >= *brief_.iterations) || supervisor_.should_stop();
}

bool Search::meets_goal(Score score) const {
  score.with_changes = score.effort = 0;
  return score <= brief_.goal;
}

bool Search::is_sound(Score score) const {
  score.relocations = 0;
  return meets_goal(score);
}

void Search::restart(const Stowage& start, const Earlier* kept) {
  team_.restart(start, Random(random_.next()), kept);
}

std::vector<MasterPlan> Search::plan_routes(const Routes& routes, const Allotment& allotment) {
  std::vector<MasterPlan> plans =
      master_plans(routes, annealers_, allotment, Random(random_.next()), workers_, supervisor_);
  if (supervisor_.should_stop()) return {};
  if (brief_.iterations) count(static_cast<std::int64_t>(allotment.steps));
  return plans;
}

bool Search::can_afford(const Allotment& allotment) const {
  if (const std::optional<double> left = steps_left()) return allotment.steps <= *left;
  return allotment.expected_steps * step_time_ <= supervisor_.remaining().value_or(Seconds::max());
}

Allotment Search::allot(double steps, double share, double growth) const {
  steps *= team_.size();
  const Seconds time_left = share * supervisor_.remaining().value_or(Seconds(1e9));
  const double need = steps * (1 + 2 * growth);
  if (const std::optional<double> left = steps_left()) {
    if (need > share * *left) steps = share * *left;
  } else if (need * step_time_ > time_left && !meets_goal(best_.score)) {
    return {HUGE_VAL, time_left, time_left / step_time_};
  }
  return {steps, time_left, steps};
}

void Search::cool(double from, Allotment allotment) {
  const Seconds began = supervisor_.elapsed();
  allotment.time = std::min(allotment.time, supervisor_.remaining().value_or(Seconds::max()));
  // Cargo goes ashore for the hull only in closing, which takes long if a voyage needs that.
  const bool is_unfit = std::exchange(has_cooled_, true) &&
                        best_.score.unseaworthy_legs + best_.score.broken_locks > 0;
  const std::int64_t steps =
      team_.cool({.progress = from, .is_for_work = from > 0 || meets_goal(best_.score)},
                 is_unfit ? long_closing : usual_closing, allotment);
  if (steps > 0) step_time_ = (supervisor_.elapsed() - began) / static_cast<double>(steps);
  count(steps);
}

void Search::set_aside() {
  for (int index = 0; index < team_.size(); ++index) {
    const Score promise = team_[index].best_score().value_or(Score::worst());
    if (!aside_[index] || promise < aside_[index]->promise)
      aside_[index] = {promise, team_[index].take_stowage()};
  }
}

void Search::make_plans(std::vector<Identities> ways) {
  if (std::ranges::none_of(instance_.voyage().yards, &Yard::stacks)) ways.resize(1);
  const Seconds began = supervisor_.elapsed();
  set_aside();
  std::vector<Stowage> stowages;
  std::vector<bool> promised;  // to be legal
  for (std::optional<Candidate>& it : aside_) {
    auto [promise, stowage] = *std::exchange(it, std::nullopt);
    promised.push_back(promise.stranded + promise.broken_locks == 0);
    if (ways.back() == Identities::mostly_kept) brief_.earlier->mark_unsettled(instance_, stowage);
    stowages.push_back(std::move(stowage));
  }
  std::vector<std::optional<Sequenced>> plans(stowages.size() * ways.size());
  workers_.for_each(static_cast<int>(plans.size()), [&](int index) {
    plans[index] = sequence(instance_, stowages[index / ways.size()], ways[index % ways.size()],
                            [&] { return supervisor_.is_overdue(); });
  });
  for (std::size_t index = 0; index < plans.size(); ++index) {
    rejected_ += plans[index] && plans[index]->rejected && promised[index / ways.size()] ? 1 : 0;
    consider(std::move(plans[index]));
  }
  constexpr double leeway = 1.5;  // the next stowage may be harder, or the machine busier
  if (const Seconds taken = leeway * (supervisor_.elapsed() - began); taken > time_for_plans_) {
    supervisor_.reserve(supervisor_.reserved() + taken - time_for_plans_);
    time_for_plans_ = taken;
  }
}

void Search::consider(std::optional<Sequenced> plan) {
  if (!plan) return;
  if (brief_.earlier != nullptr) brief_.earlier->charge(instance_, plan->made);
  if (plan->made.score >= best_.score) return;
  best_ = std::move(plan->made);
  supervisor_.report_plan(best_.score, "annealing");
}

}  // namespace restow::vessel
