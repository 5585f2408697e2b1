// The columns of a load list: their headings, and the choice among those that compete.

#pragma once

#include <array>
#include <cstdint>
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
  tier
};

/// The columns that together name a yard stack, from the largest part to the smallest.
inline constexpr std::array stack_parts{block, position, bay, row, stack};

[[nodiscard]] std::span<const csv::Column> columns();

/// The list with only the columns that are to be used. Warns of any other that looks as if it
/// matters, and throws InputError if one is lacking.
[[nodiscard]] csv::Table open_table(std::string_view text, const ReadOptions& options);

/// Those columns, for people: `container "Unit Nbr", origin "POL", ...`.
[[nodiscard]] std::string columns_used(const csv::Table& table);

/// Whether the header is the one that write_load_list() gives.
[[nodiscard]] bool has_own_header(const csv::Table& table);

}  // namespace restow::load_list
