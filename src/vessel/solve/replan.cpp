#include "restow/vessel/solve.hpp"
#include "shared/model/changes.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/optimize/search/annealing.hpp"

namespace restow::vessel {

Replanned replan(const Instance& instance, const Plan& old) {
  return replan(instance, old, {});
}

Replanned replan(const Instance& instance, const Plan& old, const Control& control) {
  Supervisor supervisor({.time_limit = control.time_limit, .stop = control.stop});
  const Manifest manifest = manifest_of(instance);
  Replanned changes = find_changes(manifest, old);
  // New cargo goes where HR1 puts it, or into the stowage where that costs least.
  const Stowage stowage = stowage_of(instance, changes.plan);
  ScoredPlan best = sequence(instance, stowage, Identities::kept)->made;
  if (!supervisor.should_stop()) {
    auto filled =
        sequence(instance, Annealing(instance, stowage, 1, Random(0), supervisor).take_stowage(),
                 Identities::kept, [&] { return supervisor.should_stop(); });
    if (filled && filled->made.score < best.score) best = std::move(filled->made);
  }
  finish_changes(manifest, changes, std::move(best.plan));
  return changes;
}

}  // namespace restow::vessel
