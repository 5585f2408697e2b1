// A load list's rows as containers, before the route is known.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "restow/io.hpp"
#include "shared/io/load_list/places.hpp"
#include "shared/io/load_list/route.hpp"

namespace restow::load_list {

/// One container.
struct Entry {
  std::string id;
  std::int32_t line = 0;
  std::int32_t passage = 0;
  Place place{};
  Port destination = 0;  // once the route is known
};

struct Entries {
  std::vector<Entry> containers;
  PortLabels labels;
  std::vector<Passage> passages;
};

/// Reads the rest of the table, passing over rows of totals. Throws InputError if it has faults.
[[nodiscard]] Entries read_entries(csv::Table& table, Places& places, const ReadOptions& options);

}  // namespace restow::load_list
