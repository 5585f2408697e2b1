#include "vessel/model/checker/work_tally.hpp"

#include <numeric>

#include "shared/search/port_set.hpp"

namespace restow::vessel {

WorkTally::WorkTally(const Instance& instance, Workability& sums)
    : instance_(instance), sums_(sums), map_(instance) {}

void WorkTally::note_put(int stack, Kilograms outweighs_by) {
  if (!instance_.stack(stack).counts_as_deck()) return;
  ++sums_.put_on_deck;
  sums_.top_heavy += outweighs_by > top_heavy_step ? 1 : 0;
}

void WorkTally::sail(int port, std::span<const CheckedStack> ship, std::span<const int> moves) {
  std::vector<int> by_bay(map_.bays());
  std::vector<bool> opened(map_.covers);
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    if (moves[stack] == 0) continue;
    by_bay[map_.bay[stack]] += moves[stack];
    for (const int cover : map_.closed_by[stack]) opened[cover] = true;
  }
  const int cranes = instance_.cranes(port);
  const int longest = map_.long_crane(by_bay);
  sums_.long_crane += longest;
  sums_.berth_moves +=
      std::max(longest, (std::reduce(by_bay.begin(), by_bay.end()) + cranes - 1) / cranes);
  sums_.covers_opened += std::count(opened.begin(), opened.end(), true);
  if (port < instance_.loading_legs()) survey(ship);
}

void WorkTally::survey(std::span<const CheckedStack> ship) {
  std::vector<PortSet> bound_for(map_.blocks);
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (int column = 0; column < 2; ++column) {
      for (const Container container : ship[stack].column(column))
        bound_for[map_.block[stack]] |= only(instance_.destinations()[container]);
    }
    const auto is_dwarfed = [&](int other) {
      return ship[stack].tiers() > ship[other].tiers() + tower_tiers;
    };
    if (!map_.beside[stack].empty() && std::ranges::all_of(map_.beside[stack], is_dwarfed))
      ++sums_.towers;
  }
  for (const PortSet ports : bound_for) {
    if (ports == 0) continue;
    ++laden_blocks_;
    sums_.further_destinations += std::popcount(ports) - 1;
    sums_.destinations_a_block =
        1 + static_cast<double>(sums_.further_destinations) / static_cast<double>(laden_blocks_);
  }
}

}  // namespace restow::vessel
