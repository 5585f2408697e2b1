#include "io/matrix.hpp"

#include "io/csv.hpp"
#include "io/text.hpp"
#include "model/faults.hpp"
#include "model/wording.hpp"
#include "restow/limits.hpp"

namespace restow {

Voyage parse_matrix(std::string_view text) {
  Voyage voyage{.ship = {.height_limit = HeightLimit::none}};
  Faults faults;
  std::int64_t containers = 0;
  int origin = 0;
  for (csv::Rows rows(text, ' '); rows.next();) {
    const auto& cells = rows.cells();
    const auto number = [&](std::size_t at, int limit, std::string_view unit) {
      const auto value = whole_number(at < cells.size() ? cells[at] : "");
      if (!value || *value < 0)
        faults.stop("line {}: expected a count in cell {}", rows.line(), at + 1);
      if (*value > limit)
        faults.stop("line {}: {}", rows.line(), past_limit(grouped(*value), limit, unit));
      return static_cast<int>(*value);
    };
    if (cells[0] == "N:") voyage.ports = number(1, limits::ports, "ports");
    if (cells[0] == "R:") voyage.ship.tiers = number(1, limits::tiers, "tiers");
    if (cells[0] == "C:") voyage.ship.stacks = number(1, limits::ship_stacks, "ship stacks");
    if (cells[0].ends_with(':')) continue;
    if (voyage.ports == 0) voyage.ports = static_cast<int>(cells.size());
    if (std::ssize(cells) != voyage.ports || voyage.ports > limits::ports) {
      faults.stop("line {}: expected {} counts, for at most {} ports", rows.line(), voyage.ports,
                  limits::ports);
    }
    std::vector<Port> destinations;
    for (int port = 0; port < voyage.ports; ++port) {
      const int count = number(port, limits::containers, "containers");
      if (count > 0 && port <= origin)
        faults.add("line {}: port {} is not after its origin", rows.line(), port + 1);
      if ((containers += count) > limits::containers) {
        faults.stop("line {}: {}", rows.line(),
                    past_limit("the cargo", limits::containers, "containers"));
      }
      destinations.insert(destinations.end(), count, static_cast<Port>(port));
    }
    if (++origin < voyage.ports) voyage.yards.push_back({.cargo = {std::move(destinations)}});
  }
  faults.throw_if_any();
  return voyage;
}

}  // namespace restow
