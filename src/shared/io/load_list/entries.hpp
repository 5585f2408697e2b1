// A load list's rows as containers, before the route is known.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "restow/io.hpp"
#include "shared/io/load_list/places.hpp"
#include "shared/io/load_list/route.hpp"
#include "shared/text/text_pool.hpp"

namespace restow::load_list {

/// One container, in 16 bytes: a list may have millions.
struct Entry {
  std::int32_t id = 0;  // in Entries::ids
  std::int32_t line = 0;
  std::int32_t stack = 0;  // as in Place
  std::uint8_t tier = 0;
  Port destination = 0;  // once the route is known
  std::uint16_t passage = 0;
};

struct Entries {
  std::vector<Entry> containers;
  TextPool ids;
  PortLabels labels;
  std::vector<Passage> passages;
};

/// What a vessel's list needs besides.
struct Extras {
  std::string origin{};  // of all rows, if no column gives it
  /// Given a row's quantity, returns how many containers it has. If this is set, ids may be blank,
  /// and a warning names every row that has no containers, such as a summary under the list.
  std::function<int(int quantity)> on_row{};
  /// Whether the row only adds to the container above it, and has been taken as that.
  std::function<bool()> continues{};
};

/// Four letters and seven digits, as ISO 6346 has it.
[[nodiscard]] bool is_container_number(std::string_view id);

/// Reads the rest of the table, passing over rows of totals. Throws InputError if it has faults.
[[nodiscard]] Entries read_entries(csv::Table& table, Places& places, const ReadOptions& options,
                                   const Extras& extras);

}  // namespace restow::load_list
