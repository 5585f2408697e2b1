#pragma once

#include <algorithm>
#include <cmath>

#include "vessel/construct/scoring.hpp"
#include "vessel/construct/stowage/stowage.hpp"
#include "vessel/model/amend/stows.hpp"
#include "vessel/optimize/amend/timetable.hpp"

namespace restow::vessel {

/// A plan that has been handed out, and is to be kept as far as may be.
struct Earlier {
  /// `old` must outlive it.
  Earlier(const Instance& instance, const Plan& old, double cost)
      : plan(old), stows(instance, old), timetable(instance, old, stows), change_cost(cost) {}
  ~Earlier() = default;
  Earlier(const Earlier&) = delete;
  Earlier& operator=(const Earlier&) = delete;

  /// As Score::with_changes has it.
  [[nodiscard]] std::int64_t cost_of(std::int64_t relocations, std::int64_t changes) const {
    return 1000 * relocations + std::llrint(1000 * change_cost * static_cast<double>(changes));
  }
  void charge(Score& score, std::int64_t changes) const {
    if (change_cost > 0) score.with_changes = cost_of(score.relocations, changes);
  }
  void charge(const Instance& instance, ScoredPlan& made) const {
    charge(made.score, std::ssize(stows.changed_by(Stows(instance, made.plan))));
  }

  /// Calls `visit(ride)` for each of a stack that is put aboard, and not as before.
  template <class Visit>
  void for_each_unsettled(int stack, const Rides& rides, Visit visit) const {
    std::array<std::array<std::int8_t, limits::ports>, 2> tiers{};  // by column and leg
    for (const Ride& ride : rides) {
      const Stow stow{
          ride.from, {stack, tiers[columns_of(ride.half).front()][ride.from]}, ride.half};
      if (!ride.arrived && std::ranges::count(stows.of(ride.container), stow) == 0) visit(ride);
      for (const int column : columns_of(ride.half)) {
        for (int leg = ride.from; leg < ride.to; ++leg) ++tiers[column][leg];
      }
    }
  }
  void mark_unsettled(const Instance& instance, Stowage& stowage) const {
    stowage.unsettled.assign(instance.containers(), false);
    for (int stack = 0; stack < instance.stacks(); ++stack)
      for_each_unsettled(stack, stowage.stacks[stack],
                         [&](const Ride& it) { stowage.unsettled[it.container] = true; });
  }

  const Plan& plan;
  Stows stows;
  Timetable timetable;

  double change_cost;  // in lifts
};

}  // namespace restow::vessel
