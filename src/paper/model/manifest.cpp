#include "paper/model/manifest.hpp"

namespace restow {

IdIndex index_ids(const Voyage& voyage) {
  std::vector<std::string_view> given;
  int containers = 0;
  const auto take = [&](const Cargo& cargo) {
    if (!cargo.ids.empty()) {
      given.resize(containers);
      given.insert(given.end(), cargo.ids.begin(), cargo.ids.end());
    }
    containers += static_cast<int>(cargo.destinations.size());
  };
  take(voyage.onboard);
  for (const Yard& yard : voyage.yards) take(yard.cargo);
  return {std::move(given), containers};
}

Manifest manifest_of(const Instance& instance) {
  return {false,
          instance.ports(),
          instance.voyage().port_names,
          instance.destinations(),
          [&instance](Container container) { return instance.id(container); },
          [&instance](Container container) { return instance.origin(container); },
          [&instance] { return index_ids(instance.voyage()); }};
}

}  // namespace restow
