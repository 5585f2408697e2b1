#include "restow/detail/tally.hpp"

#include <algorithm>

namespace restow::detail {

// One vectorised sweep for each destination beats one sweep that increments counters in memory,
// where every step waits for the last. With the ports inside the blocks, GCC would fuse the
// sweeps and not vectorise them.
void add_to_tally(std::span<const Port> destinations, int first, int end, Tally& tally) {
  constexpr std::size_t block_size = 240;  // whole vectors, and a count that fits in a byte
  for (int port = first; port < end; ++port) {
    const auto wanted = static_cast<Port>(port);
    for (std::size_t start = 0; start < destinations.size(); start += block_size) {
      std::uint8_t count = 0;
      for (const Port destination :
           destinations.subspan(start, std::min(block_size, destinations.size() - start)))
        count = static_cast<std::uint8_t>(count + (destination == wanted ? 1 : 0));
      tally[port] += count;
    }
  }
}

}  // namespace restow::detail
