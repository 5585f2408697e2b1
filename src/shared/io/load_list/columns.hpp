// The columns of a load list: their headings, and the choice among those that compete.

#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "restow/io.hpp"
#include "shared/io/csv/table.hpp"

namespace restow::load_list {

enum Column : std::uint8_t {
  container,
  origin,
  destination,
  quantity,
  position,  // a whole yard place in one text
  block,
  bay,
  row,
  stack,
  tier,
  // Only for a vessel.
  iso_type,
  type,
  size,
  height,
  verified_weight,
  weight,
  net_weight,
  tare,
  weight_unit,
  reefer,
  temperature,
  temperature_unit,
  dangerous,
  bare_class,  // of dangerous goods, if a UN number stands beside it
  subsidiary_risk,
  un_number,
  limited_quantity,
  stackable,
  handling,
  over_height,
  over_left,
  over_right,
  over_width,
  over_front,
  over_back,
  over_length,
  out_of_gauge,
  lock,  // a position in the ship
  carrier,
  status,
  empty,
  baplie  // in a bay plan that restow wrote
};

/// The columns that together name a yard stack, from the largest part to the smallest.
inline constexpr std::array stack_parts{block, position, bay, row, stack};

/// Those of the paper's ship.
[[nodiscard]] std::span<const csv::Column> columns();
/// Those and a vessel's. One port's list may do without the origin.
[[nodiscard]] std::span<const csv::Column> vessel_columns(bool origin_required);

[[nodiscard]] bool has_column(std::string_view text, Column column);
[[nodiscard]] bool has_header(std::string_view text);

/// The positions of further columns that a reader takes from a table by itself.
using Claims = std::function<std::vector<std::size_t>(const csv::Table&)>;

/// The list with only the columns that are to be used. Warns of others, and throws InputError if
/// one is lacking. A reader with `claims` sees for itself that the containers have ids or counts.
[[nodiscard]] csv::Table open_table(std::string_view text, std::span<const csv::Column> wanted,
                                    const ReadOptions& options, const Claims& claims = {});

/// Those columns, for people: `container "Unit Nbr", origin "POL", ...`.
[[nodiscard]] std::string columns_used(const csv::Table& table);

/// The headings of the columns that only a vessel has a use for.
[[nodiscard]] std::vector<std::string> vessel_headings(std::string_view text);
/// Whether the header is the one that write_load_list() gives.
[[nodiscard]] bool has_own_header(const csv::Table& table);

}  // namespace restow::load_list
