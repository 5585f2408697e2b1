#include "vessel/io/amend/overrides.hpp"

#include <algorithm>

#include "vessel/io/stability/fitting.hpp"

namespace restow::vessel {

void apply_overrides(Voyage& voyage, const Trimming& trimming, const Overrides& overrides,
                     const ReadOptions& options) {
  Vessel& vessel = voyage.vessel;
  if (overrides.stability) vessel.stability = overrides.stability->stability;
  for (const auto& light :
       {overrides.stability ? overrides.stability->light : std::nullopt, trimming.light}) {
    if (!light) continue;
    vessel.light_weight = light->weight;
    vessel.light_centre = light->centre;
  }
  if (!trimming.balance.empty()) {
    voyage.balance = trimming.balance;
    if (trimming.balance.size() == 1)
      voyage.balance.resize(std::max(voyage.ports - 1, 0), trimming.balance.front());
    if (vessel.light_weight == 0)
      options.warn(
          "the vessel has no light weight, so the windows hold the cargo alone; see --light");
  }
  if (vessel.stability.given())
    fit_stability(voyage, overrides.stability ? Axis::as_the_bays : Axis::as_the_frames, options);

  if (overrides.stability_legs) voyage.stability_legs = overrides.stability_legs;
  if (overrides.stability_legs && !vessel.stability.given())
    options.warn("the vessel has no stability data, so no leg is judged; see --stability");
  voyage.segregation = overrides.segregation.value_or(voyage.segregation);
  voyage.weight_order = overrides.weight_order.value_or(voyage.weight_order);
  voyage.paired_20ft = overrides.paired_20ft.value_or(voyage.paired_20ft);
  if (!overrides.cranes.empty()) voyage.cranes = overrides.cranes;
}

}  // namespace restow::vessel
