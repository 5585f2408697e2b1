#include "restow/detail/tally.hpp"

#include <algorithm>

namespace restow::detail {

// One vectorised sweep for each destination beats one sweep that increments counters in memory,
// where every step waits for the last.
void add_to_tally(std::span<const Port> destinations, int first, int end, Tally& tally) {
  constexpr std::size_t block_size = 240;  // whole vectors, and a count that fits in a byte
  while (!destinations.empty()) {
    const auto block = destinations.first(std::min(block_size, destinations.size()));
    for (int port = first; port < end; ++port) {
      const auto wanted = static_cast<Port>(port);
      std::uint8_t count = 0;
      for (const Port destination : block)
        count = static_cast<std::uint8_t>(count + (destination == wanted ? 1 : 0));
      tally[port] += count;
    }
    destinations = destinations.subspan(block.size());
  }
}

}  // namespace restow::detail
