#pragma once

#include <algorithm>
#include <cstring>
#include <span>
#include <vector>

#include "restow/detail/tally.hpp"
#include "restow/instance.hpp"

namespace restow {

/// Cuts a yard into *bursts*, and returns the index of the top of each, highest index first, and
/// then -1. A burst is a container with those under it, up to the first nearer destination.
std::vector<int> burst_tops(const Yard& yard);

/// Puts one item for each container of the yard of `port` into the order of the rule "of those on
/// top, the farthest destination first; on a tie the lowest-numbered stack".
///
/// No search is needed. Once a stack has the turn it keeps it until a nearer destination shows, so
/// it leaves in bursts, and the order is a counting sort of the bursts by the destination on top.
template <class Item>
std::vector<Item> in_loading_order(const Instance& instance, int port,
                                   const std::vector<Item>& items) {
  const Port* const destinations = instance.yard(port).cargo.destinations.data();
  const std::vector<int> tops = burst_tops(instance.yard(port));
  const int bursts = static_cast<int>(tops.size()) - 1;
  const auto count = static_cast<int>(items.size());
  detail::Tally sizes{};
  for (int burst = 0; burst < bursts; ++burst) {
    sizes[destinations[tops[burst]]] += tops[burst] - tops[burst + 1];
  }

  // Bursts are copied in whole blocks, which spares a branch that could not be predicted. The
  // excess is overwritten by the next burst, or falls into a gap after each destination's part.
  constexpr int block = std::max<int>(1, 16 / sizeof(Item));
  std::vector<Item> top_down(count + block);
  std::ranges::reverse_copy(items, top_down.begin());
  std::vector<Item> ordered(count + block * instance.ports());
  std::array<Item*, limits::ports> ends{};
  for (int to = instance.legs(), start = 0; to > port; start += sizes[to--] + block) {
    ends[to] = &ordered[start];
  }
  const Item* const bottom = top_down.data() + count;
  for (int burst = bursts - 1; burst >= 0; --burst) {
    const int top = tops[burst];
    const int size = top - tops[burst + 1];
    Item* const target = ends[destinations[top]];
    ends[destinations[top]] = target + size;
    for (int done = 0; done < size; done += block) {
      std::memcpy(target + done, bottom - top - 1 + done, block * sizeof(Item));
    }
  }

  Item* packed = ordered.data() + sizes[instance.legs()];
  for (int to = instance.legs() - 1; to > port; --to) {
    packed = std::copy(ends[to] - sizes[to], ends[to], packed);
  }
  ordered.resize(count);
  return ordered;
}

}  // namespace restow
