#include "vessel/io/load_list/cargo_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/load_list/cells.hpp"

namespace restow::vessel {

void CargoList::add_to(Voyage& voyage, const std::vector<std::string>& route,
                       ListReading& reading) {
  loads_.assign(voyage.ports, 0);
  for (const Box& box : voyage.containers) ++loads_[box.origin];
  Route calls(route, entries().labels, entries().passages);
  calls.set_beyond(voyage.open_ended ? Route::Beyond::last_port : Route::Beyond::refused_with_hint);
  add_containers(voyage, calls, reading);
  for (const auto& [port, count] : beyond_)
    options_.warn(fmt::format("{} bound for {} will stay aboard beyond the route",
                              counted(count, "container"), quote(port)));
  doubts_.warn(options_);
}

Box& CargoList::add(Voyage& voyage, Particulars particulars, const Passage& passage,
                    Route::Calls calls, std::string segments) {
  if (std::ssize(voyage.containers) == limits::vessel_containers)
    throw InputError(past_limit("the cargo", limits::vessel_containers, "containers for a vessel"));
  const std::int64_t number = ++loads_[calls.origin];
  if (is_placeholder(particulars.id)) {
    const std::vector<std::string>& names = voyage.port_names;
    const bool named = !names.empty() && std::ranges::count(names, names[calls.origin]) == 1;
    particulars.id = fmt::format(
        "{}-{}", named ? names[calls.origin] : fmt::format("P{}", calls.origin + 1), number);
  }
  if (voyage.open_ended && calls.destination == voyage.ports - 1) {
    particulars.destination = entries().labels[passage.destination].spelling;
    ++beyond_[particulars.destination];
  }
  doubts_.note_load(particulars, *particulars.type, particulars.id);
  Box& box = voyage.containers.emplace_back(box_of(particulars, *particulars.type));
  box.origin = calls.origin;
  box.destination = calls.destination;
  box.baplie = segments.empty() ? segments_of(particulars) : std::move(segments);
  return box;
}

}  // namespace restow::vessel
