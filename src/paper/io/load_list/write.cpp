#include <algorithm>

#include "paper/io/load_list/load_list.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/load_list/port_labels.hpp"

namespace restow {
namespace {

/// A cell for each call that reads back as that call alone.
std::vector<std::string> port_cells(const Instance& instance) {
  const std::vector<std::string> route = route_of(instance);
  std::vector<std::string> keys(route.size());
  std::ranges::transform(route, keys.begin(), port_key);
  std::vector<std::string> cells;
  for (auto key = keys.begin(); key != keys.end(); ++key) {
    std::string cell = route[key - keys.begin()];
    if (key->empty() || is_aboard_label(*key)) {
      cell = std::to_string(key - keys.begin() + 1).insert(0, 1, '#');
    } else if (std::ranges::count(keys, *key) > 1) {
      cell.append("#").append(std::to_string(std::count(keys.begin(), key + 1, *key)));
    }
    cells.push_back(csv::cell(cell));
  }
  return cells;
}

}  // namespace

std::vector<std::string> route_of(const Instance& instance) {
  std::vector<std::string> route;
  route.reserve(instance.ports());
  for (int port = 0; port < instance.ports(); ++port) route.push_back(instance.port_name(port));
  return route;
}

void write_load_list(const Instance& instance, TextWriter& out) {
  const std::vector<std::string> ports = port_cells(instance);
  out.write("container,origin,destination,stack,tier\n");
  Container next = 0;
  const auto write_cargo = [&](const Cargo& cargo, std::string_view origin) {
    const auto begin_row = [&] {
      out.write(csv::cell(instance.id(next)), ",", origin, ",", ports[instance.destination(next)]);
      ++next;
    };
    for (std::size_t loose = 0; cargo.stack_sizes.empty() && loose < cargo.destinations.size();
         ++loose) {
      begin_row();
      out.write(",,\n");
    }
    for (std::size_t stack = 0; stack < cargo.stack_sizes.size(); ++stack) {
      for (int tier = 1; tier <= cargo.stack_sizes[stack]; ++tier) {
        begin_row();
        out.write(",", stack + 1, ",", tier, "\n");
      }
    }
  };
  write_cargo(instance.onboard(), aboard_label);
  for (int port = 0; port < instance.legs(); ++port)
    write_cargo(instance.yard(port).cargo, ports[port]);
}

}  // namespace restow
