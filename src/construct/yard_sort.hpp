#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "restow/instance.hpp"
#include "restow/limits.hpp"

namespace restow {

/// Calls `visit(rank, index, stack, tier)` for each container of `yard`, where `index` is its place
/// in the yard's cargo and `rank` its turn under the rule "farthest destination on top first, then
/// the lowest-numbered stack". Loose cargo has stack and tier -1.
///
/// No search is needed. Call the nearest destination at or above a container its *gate*. It leaves
/// once the farthest destination on top has fallen to its gate, and from then on its stack keeps
/// the turn until a nearer destination shows. So the order is a stable sort by falling gate.
template <class Visit>
void rank_yard(const Yard& yard, Visit visit) {
  const Port* destinations = yard.cargo.destinations.data();
  const auto top_down = [&](auto at) {
    if (yard.loose()) {
      const auto count = static_cast<int>(yard.cargo.destinations.size());
      for (int index = 0; index < count; ++index) at(destinations[index], index, -1, -1);
    }
    int bottom = 0;
    int stack = 0;
    for (const int size : yard.cargo.stack_sizes) {
      int gate = limits::ports;
      for (int tier = size - 1; tier >= 0; --tier) {
        gate = std::min<int>(gate, destinations[bottom + tier]);
        at(gate, bottom + tier, stack, tier);
      }
      bottom += size;
      ++stack;
    }
  };

  std::array<int, limits::ports> next_rank{};
  top_down([&](int gate, int /*index*/, int /*stack*/, int /*tier*/) { ++next_rank[gate]; });
  int ranked = 0;
  for (int gate = limits::ports - 1; gate >= 0; --gate) {
    ranked += std::exchange(next_rank[gate], ranked);
  }
  top_down([&](int gate, int index, int stack, int tier) {
    visit(next_rank[gate]++, index, stack, tier);
  });
}

}  // namespace restow
