#include "shared/io/load_list/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "shared/io/load_list/entries.hpp"
#include "shared/io/load_list/places.hpp"
#include "shared/io/load_list/unused.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"

namespace restow::load_list {
namespace {

/// Whether `holds(table, rows before)` for each of the first rows that has a cell in `column`, and
/// there are at least `least` of those.
template <class Test>
bool first_rows_agree(std::string_view text, std::span<const csv::Column> wanted, Column column,
                      int least, Test holds) {
  constexpr int rows_sampled = 50;
  csv::Table table(text, wanted);
  int seen = 0;
  for (int tried = 0; tried < rows_sampled && table.next(); ++tried) {
    if (table[column].empty() || table[destination].empty()) continue;
    if (!holds(table, seen++)) return false;
  }
  return seen >= least;
}

bool is_specific(const csv::Table& table, Column column) {
  return table.has(column) && !table.header().matches[column].vague;
}

/// To some terminals a slot is a bay, and to others a whole place, such as "B12.04.3".
bool slot_is_whole_place(const csv::Table& table, std::string_view text) {
  const auto specific = [&](Column column) { return is_specific(table, column); };
  if (!table.has(bay) || csv::heading_key(table.heading(bay)).find("slot") == std::string::npos ||
      specific(position) || specific(row) || specific(stack))
    return false;
  if (specific(bay) && !table.has(tier) && !table.has(position)) return true;

  const auto looks_whole = [&](const csv::Table& rows, int /*before*/) {
    const auto parts = split_position(rows[bay]);
    if (!parts || parts->first.find_first_of(place_separators) == std::string_view::npos)
      return false;
    if (table.has(tier)) return parts->second == tier_number(rows[tier]);
    // A bare "Slot" may be a date or the ship's, and neither begins with a block's letter.
    return specific(bay) || std::isalpha(static_cast<unsigned char>(parts->first.front())) != 0;
  };
  return (specific(bay) || !table.has(position)) &&
         first_rows_agree(text, table.columns(), bay, 1, looks_whole);
}

/// A list may give places twice over, or give the ship's beside the yard's. Keeps one set.
void choose_place(csv::Table& table, std::string_view text) {
  const auto specific = [&](Column column) { return is_specific(table, column); };
  const auto drop = [&](std::initializer_list<Column> dropped) {
    for (const Column column : dropped) table.drop(column);
  };
  const auto counts_rows = [](const csv::Table& rows, int before) {
    return whole_number(rows[row]) == before + 1;
  };
  const auto ends_in_tier = [](const csv::Table& rows, int /*before*/) {
    const auto parts = split_position(rows[position]);
    return parts && parts->second == tier_number(rows[tier]);
  };

  if (slot_is_whole_place(table, text)) {
    table.reassign(bay, position);
    drop({row, stack, tier});
    return;
  }
  if (table.header().matches[row].position == 0 && !specific(row) &&
      first_rows_agree(text, table.columns(), row, 2, counts_rows))
    drop({row});
  if (specific(bay) || specific(row) || specific(stack)) {
    for (const Column column : {bay, row, stack}) {
      if (!specific(column)) drop({column});
    }
  }
  const bool in_columns = table.has(bay) || table.has(row) || table.has(stack);
  if (table.has(position) && in_columns && table.has(tier)) {
    if (specific(position) && !specific(tier) && !specific(bay) && !specific(row) &&
        !specific(stack)) {
      drop({bay, row, stack, tier});
    } else {
      drop({position});
    }
  } else if (table.has(position) &&
             (!table.has(tier) ||
              first_rows_agree(text, table.columns(), position, 1, ends_in_tier))) {
    drop({bay, row, stack, tier});
  }
}

/// A place needs both a stack and a tier.
void drop_half_places(csv::Table& table) {
  const bool names_stacks =
      std::ranges::any_of(stack_parts, [&](Column part) { return table.has(part); });
  if (table.has(tier) ? names_stacks : table.has(position)) return;
  if (table.has(stack) || (table.has(tier) && csv::heading_key(table.heading(tier)).find("tier") !=
                                                  std::string::npos)) {
    table.faults().add(
        "line {}: the header has {} but no \"{}\"; give both, or neither for loose cargo",
        table.line(), quote(table.heading(table.has(stack) ? stack : tier)),
        table.has(stack) ? "tier" : "stack");
  }
  for (const Column column : {block, bay, row, stack, tier}) table.drop(column);
}

/// Some columns count only for want of a better.
void choose_cargo(csv::Table& table) {
  if (table.has(verified_weight) || table.has(weight) || !table.has(net_weight)) {
    table.drop(net_weight);
    table.drop(tare);
  }
  if (table.has(un_number) && table.has(bare_class) && !table.has(dangerous))
    table.reassign(bare_class, dangerous);
  table.drop(bare_class);
}

/// A header that has sunk among the rows would hide those above it.
void refuse_rows_above(csv::Table& table) {
  const auto found = std::ranges::find_if(table.preamble(), is_container_number);
  if (found != table.preamble().end() && table.has(container))
    table.faults().add("line {}: the container {} is above this header; move the header up",
                       table.line(), quote(*found));
}

/// Those without a heading that the first rows have something in.
std::vector<std::size_t> unheaded_columns(const csv::Table& table, std::string_view text) {
  std::vector<std::size_t> filled;
  const std::vector<std::string>& headings = table.header().headings;
  if (std::ranges::count(headings, "") == 0) return filled;
  first_rows_agree(
      text, table.columns(), destination, 0, [&](const csv::Table& rows, int /*before*/) {
        for (std::size_t at = 0; at < headings.size(); ++at) {
          if (headings[at].empty() && !rows.at(at).empty() && std::ranges::count(filled, at) == 0)
            filled.push_back(at);
        }
        return true;
      });
  return filled;
}

}  // namespace

bool has_column(std::string_view text, Column column) {
  return csv::find_header(text, vessel_columns(true)).matches[column].position !=
         csv::Header::absent;
}

bool has_header(std::string_view text) {
  const csv::Header header = csv::find_header(text, columns());
  return header.required_found +
             (header.matches[container].position != csv::Header::absent ? 1 : 0) >=
         2;
}

csv::Table open_table(std::string_view text, std::span<const csv::Column> wanted,
                      const ReadOptions& options, const Claims& claims) {
  csv::Table table(text, wanted);
  const csv::Header found = table.header();
  if (!table.has(quantity) && !claims) table.require(container);
  choose_place(table, text);
  drop_half_places(table);
  if (wanted.size() > iso_type) choose_cargo(table);
  if (claims) refuse_rows_above(table);
  table.faults().throw_if_any();
  if (!options.on_warning) return table;
  warn_of_unused(table, found, options, claims ? claims(table) : std::vector<std::size_t>());
  for (const std::size_t at : claims ? unheaded_columns(table, text) : std::vector<std::size_t>()) {
    // The first is most often a running number.
    if (at > 0)
      options.warn(
          fmt::format("line {}: ignoring column {}, which has no heading", table.line(), at + 1));
  }
  return table;
}

std::string columns_used(const csv::Table& table) {
  std::vector<std::string> used;
  std::vector<std::string> place;
  for (int column = 0; column < std::ssize(table.columns()); ++column) {
    if (!table.has(column)) continue;
    if (column < position || column > tier) {
      std::vector<std::string> headings;
      for (const std::size_t at : table.positions(column))
        headings.push_back(quote(table.header().headings[at]));
      used.push_back(
          fmt::format("{} {}", table.columns()[column].name, fmt::join(headings, " + ")));
    } else {
      place.push_back(quote(table.heading(column)));
    }
  }
  if (!place.empty()) used.push_back(fmt::format("place {}", fmt::join(place, " + ")));
  return fmt::format("{}", fmt::join(used, ", "));
}

std::vector<std::string> vessel_headings(std::string_view text) {
  const csv::Header header = csv::find_header(text, vessel_columns(true));
  std::vector<std::string> headings;
  for (int column = iso_type; column <= out_of_gauge; ++column) {
    if (const std::size_t at = header.matches[column].position; at != csv::Header::absent)
      headings.push_back(header.headings[at]);
  }
  return headings;
}

bool has_own_header(const csv::Table& table) {
  return table.header().headings ==
         std::vector<std::string>{"container", "origin", "destination", "stack", "tier"};
}

}  // namespace restow::load_list
