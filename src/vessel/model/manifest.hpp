#pragma once

#include "restow/vessel/instance.hpp"
#include "shared/model/manifest.hpp"

namespace restow::vessel {

[[nodiscard]] inline IdIndex index_ids(const Voyage& voyage) {
  std::vector<std::string_view> ids;
  ids.reserve(voyage.containers.size());
  for (const Box& box : voyage.containers) ids.emplace_back(box.id);
  return {std::move(ids), static_cast<int>(voyage.containers.size())};
}

[[nodiscard]] inline Manifest manifest_of(const Instance& instance) {
  return {true,
          instance.ports(),
          instance.voyage().port_names,
          instance.destinations(),
          [&instance](Container container) { return instance.box(container).id; },
          [&instance](Container container) { return instance.box(container).origin; },
          [&instance] { return index_ids(instance.voyage()); }};
}

}  // namespace restow::vessel
