#include "vessel/io/load_list/vessel_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "restow/limits.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/load_list/cells.hpp"

namespace restow::vessel {

VesselList::VesselList(std::string_view text, const std::string& origin, const ReadOptions& options)
    : CargoList(options),
      list_(text, load_list::vessel_columns(origin.empty()), options, count_columns),
      count_columns_(count_columns(list_.table())) {
  csv::Table& table = list_.table();
  RowReader reader(table, options, RowReader::Purpose::load_list);
  list_.read({origin, [&](int quantity) { return read_row(reader, quantity); },
              [&] { return add_substance(reader); }});
  if (!table.has(load_list::quantity) && !has_lots_) table.require(load_list::container);
  table.faults().throw_if_any();
  if (!reader.has_types() && count_columns_.empty() && !has_lots_)
    options.warn("no column gives the size or ISO type; taking every container as 40 ft");
  reader.finish();
  settle_weights();
}

std::vector<Lot> VesselList::lots_of_row(const RowReader& reader) {
  csv::Table& table = list_.table();
  std::vector<Lot> lots;
  for (const std::size_t position : count_columns_) {
    const std::string_view cell = table.at(position);
    const std::string& heading = table.header().headings[position];
    const std::int64_t count =
        means_yes(cell) ? 1 : whole_number(is_placeholder(cell) ? "0" : cell).value_or(-1);
    if (count < 0 || count > limits::vessel_containers) {
      table.faults().add("line {}: {} under {} is no number of containers", table.line(),
                         quote(cell), quote(heading));
    } else {
      lots.push_back({heading, static_cast<int>(count)});
    }
  }
  for (const std::string_view cell : reader.type_cells()) {
    if (lots.empty()) lots = lots_in(cell);
  }
  // "Equipment" heads ids in a list, and types in a forecast.
  if (lots.empty() && !reader.has_types()) lots = lots_in(table[load_list::container]);
  return lots;
}

int VesselList::read_row(RowReader& reader, int quantity) {
  csv::Table& table = list_.table();
  std::vector<Lot> lots = lots_of_row(reader);
  const bool counted_by_type = !lots.empty();
  has_lots_ |= counted_by_type;
  if (!counted_by_type) lots = {{"", quantity}};
  std::erase_if(lots, [](const Lot& lot) { return lot.count == 0; });

  Row row;
  for (const auto& [type, count] : lots) {
    containers_ += count;
    if (containers_ > limits::vessel_containers)
      table.faults().stop(
          "{}", past_limit("the list", limits::vessel_containers, "containers for a vessel"));
    row.lots.emplace_back(reader.read_as(type, lots.size() > 1), count);
    row.count += count;
  }
  const std::string_view id = table[load_list::container];
  if (load_list::is_container_number(id) && row.count != 1) {
    table.faults().add("line {}: {} is one container's number, but the row counts {}", table.line(),
                       quote(id), row.count);
  } else if (counted_by_type && !table[load_list::quantity].empty() && row.count != quantity) {
    table.faults().add("line {}: the counts by type add up to {}, but {} is {}", table.line(),
                       row.count, quote(table.heading(load_list::quantity)), quantity);
  }
  if (row.count == 0) return 0;
  if (!is_placeholder(table[load_list::lock])) row.lock = table[load_list::lock];
  last_[0] = id;
  last_[1] = table[load_list::destination];
  row.weight = reader.read_weight(row.count);
  if (row.weight.kilograms)
    bases_[row.weight.column].note(*row.weight.kilograms, row.count,
                                   !count_columns_.empty() || lots.size() > 1);
  return rows_.emplace_hint(rows_.end(), table.line(), std::move(row))->second.count;
}

bool VesselList::add_substance(RowReader& reader) {
  const csv::Table& table = list_.table();
  const std::string_view id = table[load_list::container];
  const std::string_view destination = table[load_list::destination];
  const bool same = id == last_[0] && load_list::is_container_number(id) &&
                    (destination.empty() || destination == last_[1]);
  const bool blank = id.empty() && destination.empty() && table[load_list::un_number].size() >= 4;
  if (!(same || blank) || rows_.empty() || rows_.rbegin()->second.count != 1) return false;
  Particulars more;
  reader.read_hazards(more);
  std::vector<Substance>& substances = rows_.rbegin()->second.lots.front().first.substances;
  if (more.substances.empty() || more.substances == substances ||
      substances.size() + more.substances.size() > limits::substances)
    return false;
  std::ranges::move(more.substances, std::back_inserter(substances));
  return true;
}

void VesselList::settle_weights() {
  for (const auto& [column, basis] : bases_) {
    const std::string& heading = list_.table().heading(column);
    const std::optional<bool> said = WeightBasis::is_total(heading);
    const bool total = is_total_[column] = said.value_or(basis.seems_total());
    if (said || !basis.matters()) continue;
    options().warn(fmt::format(
        R"(taking {} as the weight of {}, by the size of its numbers; begin the heading with "{}" if it is not)",
        quote(heading),
        total ? "all of a row's containers, and sharing it out" : "each of a row's containers",
        total ? "Mean" : "Total"));
  }
}

Particulars VesselList::take(Row& row) const {
  const int index = row.taken++;
  auto lot = row.lots.begin();
  for (int before = lot->second; before <= index; before += lot->second) ++lot;
  Particulars particulars = row.count == 1 ? std::move(lot->first) : lot->first;
  if (!row.weight.kilograms) return particulars;
  const std::int64_t sharing = is_total_.at(row.weight.column) ? row.count : 1;
  const std::int64_t share =
      *row.weight.kilograms / sharing + (index % sharing < *row.weight.kilograms % sharing ? 1 : 0);
  const std::int64_t tare = row.weight.lacks_tare ? particulars.type->usual_tare() : 0;
  particulars.weight = std::min<std::int64_t>(share + tare, unlimited);
  particulars.verified = row.weight.column == load_list::verified_weight;
  return particulars;
}

void VesselList::add_containers(Voyage& voyage, const Route& route, ListReading& reading) {
  std::vector<load_list::List::Group> groups = list_.by_origin(route);
  if (!groups[0].empty())
    list_.table().faults().stop(
        "line {}: on a vessel, what is aboard comes from a bay plan; give it as --arrival",
        groups[0].front().line);
  for (int port = 0; port + 1 < voyage.ports; ++port) {
    if (!groups[port + 1].empty()) add_port(voyage, port, groups[port + 1], reading);
  }
  list_.finish();
  std::string columns = load_list::columns_used(list_.table());
  for (const std::size_t position : count_columns_)
    columns += (position == count_columns_.front() ? ", counts " : " + ") +
               quote(list_.table().header().headings[position]);
  if (reading.columns.find(columns) == std::string::npos)
    reading.columns.append(reading.columns.empty() ? "" : "; ").append(columns);
}

void VesselList::add_port(Voyage& voyage, int port, load_list::List::Group& group,
                          ListReading& reading) {
  const auto [sizes, tiers] = list_.arrange_yard(group, reading.stack_names[port]);
  list_.table().faults().throw_if_any();
  if (!sizes.empty() && voyage.yards[port].stacks > 0)
    list_.table().faults().stop(
        "an earlier list also has yard places in {}; put each yard into one list",
        port_label(port, voyage.port_names));
  if (sizes.empty()) {
    // The order of the rows must make no difference.
    std::ranges::stable_sort(group,
                             [&](const load_list::Entry& first, const load_list::Entry& second) {
                               const auto order = std::pair(list_.id(first), first.destination) <=>
                                                  std::pair(list_.id(second), second.destination);
                               if (order != 0 || first.line == second.line) return order < 0;
                               const auto contents = [&](const load_list::Entry& entry) {
                                 const Row& row = rows_[entry.line];
                                 return std::tie(row.lots, row.weight.kilograms);
                               };
                               return contents(first) < contents(second);
                             });
  } else {
    voyage.yards[port] = {static_cast<int>(sizes.size()), tiers};
  }

  Slot place{0, 0};
  for (const load_list::Entry& entry : group) {
    Particulars particulars = take(rows_[entry.line]);
    particulars.id = list_.id(entry);
    Box& box = add(voyage, std::move(particulars), entries().passages[entry.passage],
                   {port, entry.destination});
    if (const std::string& position = rows_[entry.line].lock; !position.empty())
      lock(static_cast<Container>(voyage.containers.size()) - 1, position);
    if (sizes.empty()) continue;
    while (place.tier == sizes[place.stack]) place = {place.stack + 1, 0};
    box.place = place;
    ++place.tier;
  }
}

}  // namespace restow::vessel
