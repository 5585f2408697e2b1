#include "vessel/io/load_list/vessel_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/limits.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/baplie/container_segments.hpp"

namespace restow::vessel {

VesselList::VesselList(std::string_view text, const std::string& origin, const ReadOptions& options)
    : list_(text, load_list::vessel_columns(origin.empty()), options) {
  RowReader reader(list_.table(), options);
  const auto on_row = [&] {
    if (std::ssize(rows_) == limits::vessel_containers)
      list_.table().faults().stop(
          "{}", past_limit("the list", limits::vessel_containers, "containers for a vessel"));
    rows_.emplace(list_.table().line(), reader.read());
  };
  list_.read({origin, true, on_row});
  reader.finish();
}

void VesselList::add_to(Voyage& voyage, const std::vector<std::string>& route,
                        ListReading& reading) {
  Faults& faults = list_.table().faults();
  if (std::ssize(voyage.containers) + std::ssize(entries().containers) > limits::vessel_containers)
    faults.stop("{}",
                past_limit("the cargo", limits::vessel_containers, "containers for a vessel"));
  std::vector<load_list::List::Group> groups =
      list_.by_origin(Route(route, entries().labels, entries().passages));
  if (!groups[0].empty())
    faults.stop("line {}: on a vessel, what is aboard comes from a bay plan; give it as --arrival",
                groups[0].front().line);
  for (int port = 0; port + 1 < voyage.ports; ++port) {
    if (!groups[port + 1].empty()) add_port(voyage, port, groups[port + 1], reading);
  }
  list_.finish();
  if (const std::string columns = load_list::columns_used(list_.table());
      reading.columns.find(columns) == std::string::npos)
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
    std::ranges::stable_sort(group, {}, [&](const load_list::Entry& entry) {
      return std::make_tuple(list_.id(entry), entry.destination,
                             std::cref(rows_[entry.line].particulars));
    });
  } else {
    voyage.yards[port] = {static_cast<int>(sizes.size()), tiers};
  }

  const bool named = !voyage.port_names.empty() &&
                     std::ranges::count(voyage.port_names, voyage.port_names[port]) == 1;
  const std::string prefix = named ? voyage.port_names[port] : fmt::format("P{}", port + 1);
  Slot place{0, 0};
  auto count = std::ranges::count(voyage.containers, port, &Box::origin);
  for (const load_list::Entry& entry : group) {
    auto [particulars, type] = rows_[entry.line];
    ++count;
    particulars.id = list_.id(entry);
    if (is_placeholder(particulars.id)) particulars.id = fmt::format("{}-{}", prefix, count);
    Box& box = voyage.containers.emplace_back(box_of(particulars, type));
    box.origin = port;
    box.destination = entry.destination;
    box.baplie = segments_of(particulars);
    if (sizes.empty()) continue;
    while (place.tier == sizes[place.stack]) place = {place.stack + 1, 0};
    box.place = place;
    ++place.tier;
  }
}

}  // namespace restow::vessel
