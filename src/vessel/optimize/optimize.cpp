// Works in cycles, each several times as long as the last, and makes a plan after each. Easy
// voyages end early, and there is soon a good plan to stop with.

#include "vessel/optimize/optimize.hpp"

#include "shared/search/metropolis.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/optimize/master/master_plans.hpp"
#include "vessel/optimize/master/slot_plan.hpp"

namespace restow::vessel {
namespace {

/// Under a work budget there is a fixed number of annealers, so that the threads make no
/// difference. Four keep a small machine busy, and still give each enough of the ship.
constexpr int budgeted_annealers = 4;

// In steps for each container.
constexpr double first_mending = 10;      // enough for a few changes
constexpr double first_cycle = 40;        // enough for an easy voyage
constexpr double longest_cycle = 40'000;  // beyond that, a fresh start gains more
constexpr double cycle_growth = 4;        // so the earlier cycles take a quarter of the time
constexpr double growth_for_yards = 1.2;  // many tries, in case one needs no digging
constexpr int least_containers = 20;      // a tiny voyage still needs steps in every round
constexpr double fewest_steps_to_stall = 200'000;  // a tenth of a second
constexpr double first_steps_a_stack = 170;  // some thirty sweeps of a master plan, and a polish

// Shares of a cycle.
constexpr double usual_closing = 0.2;
constexpr double long_closing = 0.6;

class Search {
 public:
  Search(const Instance& instance, ScoredPlan start, const Brief& brief, Supervisor& supervisor)
      : instance_(instance),
        best_(std::move(start)),
        brief_(brief),
        supervisor_(supervisor),
        workers_(supervisor),
        random_(supervisor.control().seed),
        annealers_(brief.iterations ? budgeted_annealers : workers_.size()),
        team_(instance, annealers_, workers_, supervisor),
        containers_(std::max(instance.containers(), least_containers)) {}

  Optimized run() {
    if (brief_.earlier != nullptr) mend();
    if (!over() && is_worth_planning_anew()) plan_anew();
    if (stalled_ && !meets_goal(best_.score)) supervisor_.halt(StopReason::stalled);
    return {std::move(best_), iterations(), rejected_};
  }

 private:
  [[nodiscard]] std::int64_t iterations() const { return steps_ / steps_an_iteration; }
  [[nodiscard]] bool over() {
    return (brief_.iterations && iterations() >= *brief_.iterations) || supervisor_.should_stop();
  }
  [[nodiscard]] bool meets_goal(Score score) const {
    score.with_changes = score.effort = 0;
    return score <= brief_.goal;
  }
  /// Whether it meets the goal in all that ranks above relocations.
  [[nodiscard]] bool is_sound(Score score) const {
    score.relocations = 0;
    return meets_goal(score);
  }
  /// Whether the best plan is better than that by enough to try a longer cycle.
  [[nodiscard]] bool has_gained_on(Score before) const {
    constexpr double least_effort = 0.04;
    constexpr double least_relocations = 0.005;
    if (meets_goal(before)) {
      before.effort -= std::llrint(least_effort * static_cast<double>(before.effort));
    } else {
      before.relocations -=
          std::llrint(least_relocations * static_cast<double>(before.relocations));
      before.effort = -1;
    }
    return best_.score < before;
  }

  void mend() {
    const Earlier* const kept = brief_.earlier->change_cost > 0 ? brief_.earlier : nullptr;
    const Stowage start = stowage_of(instance_, brief_.earlier->plan, true);
    // Like HR1's pass, this is made however short the time.
    consider(sequence(instance_, start, Identities::kept));
    if (over()) return;
    constexpr double cold = 0.8;  // just before the closing stretch, so that little drifts
    // A longer cycle is worth the wait while cycles save as many changes; and once more, unless
    // only a few are left.
    constexpr int many = 20;
    constexpr int few = 50;
    const auto cost_of = [&](int changes) {
      return std::llrint(1000 * changes * brief_.earlier->change_cost);
    };
    bool was_idle = false;
    for (double steps = first_mending * containers_; !over(); steps *= 2) {
      team_.restart(start, Random(random_.next()), kept);
      const bool is_long = steps >= fewest_steps_to_stall / 4;
      Score before = best_.score;
      before.with_changes -= is_long ? cost_of(many) : 0;
      before.effort = -1;
      cool(kept != nullptr ? 0 : cold, allot(steps, 0.5, 0));
      make_plans({Identities::kept, Identities::mostly_kept});
      const bool is_idle = best_.score >= before && (is_long || best_.score.with_changes == 0);
      const auto changes = best_.score.with_changes - 1000 * best_.score.relocations;
      stalled_ = is_idle && (was_idle || changes <= cost_of(few));
      was_idle = is_idle;
      if (kept == nullptr || (stalled_ && (is_sound(best_.score) || steps >= 100 * containers_)))
        break;
    }
  }

  /// A new plan changes nearly every slot.
  [[nodiscard]] bool is_worth_planning_anew() const {
    if (instance_.containers() == 0) return false;
    if (brief_.earlier == nullptr || !is_sound(best_.score)) return true;
    Score anew = brief_.goal;
    brief_.earlier->charge(anew,
                           (instance_.containers() - std::ssize(instance_.cargo(aboard))) * 9 / 10);
    return anew.with_changes == 0 || anew.with_changes < best_.score.with_changes;
  }

  void plan_anew() {
    const std::optional<Routes> routes = Routes::of(instance_);
    const double first =
        routes ? first_steps_a_stack * instance_.stacks() : first_cycle * containers_;
    stalled_ = false;
    bool only_yards = false;
    for (double steps = first; !over() && !stalled_;
         steps *= only_yards ? growth_for_yards : cycle_growth) {
      if (steps > longest_cycle * containers_) steps = first;
      const Score before = best_.score;
      Allotment allotment = allot(steps, 1, cycle_growth);
      // A cycle that is not even twice as long as the last would be no more workable.
      const Seconds last = allotment.steps / cycle_growth * step_time_;
      if (meets_goal(before) && allotment.time < 2 * last) return;
      if (routes) {
        constexpr double share = 0.35;  // with less, more routes lack room than annealing finds
        const MasterPlan plan = best_master_plan(*routes, annealers_, allotment.part(share),
                                                 Random(random_.next()), workers_, supervisor_);
        if (over()) return;
        team_.restart(plan_slots(*routes, plan), Random(random_.next()));
        allotment = allotment.part(1 - share);
      } else if (steps == first) {
        team_.restart(arrival_stowage(instance_), Random(random_.next()));
      }
      constexpr double cool_enough = 0.75;  // to keep the shape of a master plan
      cool(routes ? cool_enough : 0, allotment);
      // If the yards are all that is wrong, another stowage is more use than a better one.
      only_yards = meets_goal(team_[0].best_score().value_or(Score::worst()));
      make_plans({Identities::exchanged, Identities::hold_by_hold});
      only_yards = only_yards && !meets_goal(best_.score);
      stalled_ =
          !has_gained_on(before) &&
          (meets_goal(before) || (brief_.ends_when_stalled && is_sound(before) &&
                                  steps >= fewest_steps_to_stall && steps >= 400 * containers_));
    }
  }

  /// So many steps on each stowage; or that `share` of all that is left, if it would not also hold
  /// two cycles that are `growth` times as long.
  [[nodiscard]] Allotment allot(double steps, double share, double growth) const {
    steps *= team_.size();
    const Seconds time_left = share * supervisor_.remaining().value_or(Seconds(1e9));
    const double need = steps * (1 + 2 * growth);
    if (brief_.iterations) {
      const double steps_left =
          share * static_cast<double>(*brief_.iterations - iterations()) * steps_an_iteration;
      if (need > steps_left) steps = steps_left;
    } else if (need * step_time_ > time_left && !meets_goal(best_.score)) {
      return {HUGE_VAL, time_left, time_left / step_time_};
    }
    return {steps, time_left, steps};
  }

  void cool(double from, Allotment allotment) {
    const Seconds began = supervisor_.elapsed();
    allotment.time = std::min(allotment.time, supervisor_.remaining().value_or(Seconds::max()));
    // Cargo goes ashore for the hull only in closing, which takes long if a voyage needs that.
    const bool is_unfit = steps_ > 0 && best_.score.unseaworthy_legs + best_.score.broken_locks > 0;
    const std::int64_t steps =
        team_.cool({.progress = from, .is_for_work = from > 0 || meets_goal(best_.score)},
                   is_unfit ? long_closing : usual_closing, allotment);
    if (steps > 0) step_time_ = (supervisor_.elapsed() - began) / static_cast<double>(steps);
    const std::int64_t before = iterations();
    steps_ += steps;
    supervisor_.add_work(iterations() - before);
  }

  void make_plans(std::vector<Identities> ways) {
    if (std::ranges::none_of(instance_.voyage().yards, &Yard::stacks)) ways.resize(1);
    const Seconds began = supervisor_.elapsed();
    std::vector<Stowage> stowages;
    std::vector<bool> promised;  // to be legal
    for (int index = 0; index < team_.size(); ++index) {
      const std::optional<Score> score = team_[index].best_score();
      promised.push_back(score && score->stranded + score->broken_locks == 0);
      stowages.push_back(team_[index].take_stowage());
      if (ways.back() == Identities::mostly_kept)
        brief_.earlier->mark_unsettled(instance_, stowages.back());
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

  void consider(std::optional<Sequenced> plan) {
    if (!plan) return;
    if (brief_.earlier != nullptr) brief_.earlier->charge(instance_, plan->made);
    if (plan->made.score >= best_.score) return;
    best_ = std::move(plan->made);
    supervisor_.report_plan(best_.score, "annealing");
  }

  const Instance& instance_;
  ScoredPlan best_;
  Brief brief_;
  Supervisor& supervisor_;
  Workers workers_;
  Random random_;
  int annealers_;
  Team team_;
  double containers_;
  int rejected_ = 0;
  bool stalled_ = false;
  std::int64_t steps_ = 0;
  Seconds step_time_{};
  Seconds time_for_plans_{};
};

}  // namespace

Optimized optimize(const Instance& instance, ScoredPlan start, const Brief& brief,
                   Supervisor& supervisor) {
  return Search(instance, std::move(start), brief, supervisor).run();
}

}  // namespace restow::vessel
