#include "restow/vessel/solve.hpp"
#include "shared/model/changes.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/optimize/search/cooling.hpp"

namespace restow::vessel {

Replanned replan(const Instance& instance, const Plan& old) {
  const Manifest manifest = manifest_of(instance);
  Replanned changes = find_changes(manifest, old);
  // New cargo goes where HR1 puts it, or into the stowage where that costs least.
  const Stowage stowage = stowage_of(instance, changes.plan);
  Supervisor supervisor({});
  ScoredPlan by_rule = sequence(instance, stowage, Identities::kept);
  ScoredPlan filled =
      sequence(instance, Cooling(instance, stowage, 1, Random(0), supervisor).take_stowage(),
               Identities::kept);
  finish_changes(manifest, changes,
                 std::move((filled.score < by_rule.score ? filled : by_rule).plan));
  return changes;
}

}  // namespace restow::vessel
