#pragma once

#include "restow/limits.hpp"
#include "restow/vessel/instance.hpp"
#include "shared/model/manifest.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {

[[nodiscard]] inline IdIndex index_ids(const Voyage& voyage) {
  return {[&voyage](Container container) -> std::string_view {
            return voyage.containers[container].id;
          },
          static_cast<int>(voyage.containers.size())};
}

[[nodiscard]] inline Manifest manifest_of(const Instance& instance) {
  Manifest manifest{true,
                    instance.ports(),
                    instance.voyage().port_names,
                    instance.destinations(),
                    [&instance](Container container) { return instance.box(container).id; },
                    [&instance](Container container) { return instance.box(container).origin; },
                    [&instance] { return index_ids(instance.voyage()); }};
  for (const Tank& tank : instance.voyage().vessel.stability.tanks)
    manifest.tanks.emplace_back(tank.name);
  if (!instance.has_positions()) return manifest;
  manifest.position = [&instance](Slot slot, Half half) {
    const bool exists = slot.stack >= 0 && slot.stack < instance.stacks() && slot.tier >= 0 &&
                        slot.tier < limits::vessel_tiers;
    return exists ? std::optional(position_of(instance.stack(slot.stack), slot.tier, half))
                  : std::nullopt;
  };
  return manifest;
}

}  // namespace restow::vessel
