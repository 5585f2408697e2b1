#include "restow/detail/yard_order.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "restow/detail/tally.hpp"

namespace restow::detail {
namespace {

/// The index of the top of each burst, highest first, and then -1.
std::vector<int> burst_tops(const Yard& yard) {
  const Port* const destinations = yard.cargo.destinations.data();
  const auto count = static_cast<int>(yard.cargo.destinations.size());

  // Element i + 1 is past any port where container i is the top of a stack, and 0 elsewhere.
  constexpr Port past_any_port = 63;
  std::vector<Port> resets(count + 1, yard.loose() ? past_any_port : 0);
  Port* const reset = resets.data();
  int stacked = 0;
  for (const int size : yard.cargo.stack_sizes) reset[stacked += size] = past_any_port;

  std::vector<int> tops(count + 1);
  int* next = tops.data();
  int nearest = 0;  // at or above the container in hand
  for (int index = count - 1; index >= 0; --index) {
    const int destination = destinations[index];
    nearest |= reset[index + 1];
    *next = index;
    next += static_cast<unsigned>(destination - nearest) >> 31;  // 1 if nearer, without a branch
    nearest = std::min(nearest, destination);
  }
  *next = -1;
  tops.resize(next + 1 - tops.data());
  return tops;
}

std::vector<YardOrder::Burst> sorted_bursts(const Yard& yard) {
  const Port* const destinations = yard.cargo.destinations.data();
  const std::vector<int> tops = burst_tops(yard);
  std::vector<YardOrder::Burst> bursts(tops.size() - 1);
  Tally ends{};
  for (std::size_t burst = 0; burst < bursts.size(); ++burst) ++ends[destinations[tops[burst]]];
  std::partial_sum(ends.rbegin(), ends.rend(), ends.rbegin());
  for (std::size_t burst = 0; burst < bursts.size(); ++burst)
    bursts[--ends[destinations[tops[burst]]]] = {tops[burst], tops[burst] - tops[burst + 1]};
  return bursts;
}

/// The bursts of a stacked yard that has one destination.
std::vector<YardOrder::Burst> whole_stacks(const Yard& yard) {
  std::vector<YardOrder::Burst> bursts;
  bursts.reserve(yard.cargo.stack_sizes.size());
  int top = -1;
  for (const int size : yard.cargo.stack_sizes) {
    if (size > 0) bursts.emplace_back(top += size, size);
  }
  return bursts;
}

/// Bursts are copied in whole blocks, which spares a branch that could not be predicted. The excess
/// is overwritten by the next.
std::vector<Port> gathered(const std::vector<Port>& stored,
                           std::span<const YardOrder::Burst> bursts) {
  constexpr int block = 16;
  std::vector<Port> top_down(stored.size() + block);
  std::ranges::reverse_copy(stored, top_down.begin());
  const Port* const bottom = top_down.data() + stored.size();
  std::vector<Port> ordered(stored.size() + block);
  Port* next = ordered.data();
  for (const auto [top, size] : bursts) {
    for (int done = 0; done < size; done += block)
      std::memcpy(next + done, bottom - top - 1 + done, block);
    next += size;
  }
  ordered.resize(stored.size());
  return ordered;
}

}  // namespace

YardOrder::YardOrder(const Instance& instance) : ports_(instance.legs()) {
  for (int port = 0; port < instance.legs(); ++port) {
    const Yard& yard = instance.yard(port);
    auto& [destinations, opening, bursts] = ports_[port];
    const bool all_alike = port == instance.legs() - 1;
    bursts = all_alike && !yard.loose() ? whole_stacks(yard) : sorted_bursts(yard);
    destinations = all_alike ? yard.cargo.destinations : gathered(yard.cargo.destinations, bursts);
    const auto nearer = [&](Port destination) { return destination < instance.legs(); };
    const auto end = all_alike ? destinations.end() : std::ranges::find_if(destinations, nearer);
    opening = static_cast<int>(end - destinations.begin());
  }
}

}  // namespace restow::detail
