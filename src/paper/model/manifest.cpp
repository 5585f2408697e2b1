#include "paper/model/manifest.hpp"

#include <algorithm>

namespace restow {

namespace {

bool has_ids(const Voyage& voyage) {
  return !voyage.onboard.ids.empty() || std::ranges::any_of(voyage.yards, [](const Yard& yard) {
    return !yard.cargo.ids.empty();
  });
}

}  // namespace

IdIndex index_ids(const Voyage& voyage) {
  std::vector<const Cargo*> parts{&voyage.onboard};
  for (const Yard& yard : voyage.yards) parts.push_back(&yard.cargo);
  std::vector<Container> starts{0};
  for (const Cargo* part : parts)
    starts.push_back(starts.back() + static_cast<int>(part->destinations.size()));
  const auto given = [parts, starts](Container container) -> std::string_view {
    const auto part = std::ranges::upper_bound(starts, container) - starts.begin() - 1;
    if (parts[part]->ids.empty()) return {};
    return parts[part]->ids[container - starts[part]];
  };
  return {has_ids(voyage) ? IdIndex::Ids(given) : nullptr, starts.back()};
}

Manifest manifest_of(const Instance& instance) {
  return {false,
          instance.ports(),
          instance.voyage().port_names,
          instance.destinations(),
          [&instance](Container container) { return instance.id(container); },
          [&instance](Container container) { return instance.origin(container); },
          [&instance] { return index_ids(instance.voyage()); },
          !has_ids(instance.voyage())};
}

}  // namespace restow
