#include <algorithm>
#include <numeric>

#include "shared/io/load_list/port_labels.hpp"
#include "vessel/io/bay_plan/guesses.hpp"

namespace restow::vessel {

std::vector<std::string> likely_route(const BayPlan& plan) {
  PortLabels labels;
  if (!plan.next_port.empty()) labels.number_of(plan.next_port, 1);
  std::vector<std::pair<Position, int>> ports;  // in each 20 ft cell
  for (const auto& [position, particulars, segments] : plan.cargo) {
    if (particulars.destination.empty() && particulars.options.empty()) continue;
    const int port = labels.number_of(
        particulars.options.empty() ? particulars.destination : particulars.options.back(), 1);
    const int reach = 1 - position.bay % 2;
    for (const int bay : {position.bay - reach, position.bay + reach})
      ports.emplace_back(Position{bay, position.row, position.tier}, port);
  }

  std::ranges::sort(ports);

  // How much more often the cargo for one port lies on that for another than under it.
  std::vector<std::vector<int>> lead(labels.size(), std::vector<int>(labels.size()));
  std::pair<Position, int> below{};
  for (const auto& [position, port] : ports) {
    if (position.bay == below.first.bay && position.row == below.first.row) {
      ++lead[port][below.second];
      --lead[below.second][port];
    }
    below = {position, port};
  }

  std::vector<int> left(labels.size());
  std::iota(left.begin(), left.end(), 0);
  std::vector<std::string> route;
  while (!left.empty()) {
    const auto next =
        route.empty() && !plan.next_port.empty()
            ? left.begin()
            : std::ranges::max_element(left, {}, [&](int port) {
                return std::accumulate(left.begin(), left.end(), 0,
                                       [&](int sum, int other) { return sum + lead[port][other]; });
              });
    route.push_back(labels[*next].spelling);
    left.erase(next);
  }
  while (route.size() < 2) route.emplace_back("onward");
  return route;
}

}  // namespace restow::vessel
