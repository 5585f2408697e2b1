#include "vessel/optimize/optimize.hpp"

#include <utility>

#include "vessel/optimize/cycles/cycles.hpp"

namespace restow::vessel {
namespace {

/// A new plan changes nearly every slot.
bool is_worth_planning_anew(const Search& search) {
  const Instance& instance = search.instance();
  const Earlier* const earlier = search.brief().earlier;
  if (instance.containers() == 0) return false;
  if (earlier == nullptr || !search.is_sound(search.score())) return true;
  Score anew = search.brief().goal;
  earlier->charge(anew, (instance.containers() - std::ssize(instance.cargo(aboard))) * 9 / 10);
  return anew.with_changes == 0 || anew.with_changes < search.score().with_changes;
}

}  // namespace

Optimized optimize(const Instance& instance, ScoredPlan start, const Brief& brief,
                   Supervisor& supervisor) {
  Search search(instance, std::move(start), brief, supervisor);
  bool stalled = brief.earlier != nullptr && mend(search, *brief.earlier);
  if (!search.over() && is_worth_planning_anew(search)) stalled = plan_anew(search);
  if (stalled && !search.meets_goal(search.score())) supervisor.halt(StopReason::stalled);
  return search.finish();
}

}  // namespace restow::vessel
