#pragma once

#include <limits>
#include <utility>

#include "paper/model/segments.hpp"

namespace restow {

/// The best port for a lift on the way from `from` to `to`, and what that route costs at `prices`:
/// infinity if there is no port between.
[[nodiscard]] inline std::pair<int, double> cheapest_split(const BySegment<double>& prices,
                                                           int from, int to) {
  std::pair best{from, std::numeric_limits<double>::infinity()};
  for (int at = from + 1; at < to; ++at) {
    const double cost = prices(from, at) + 1 + prices(at, to);
    if (cost < best.second) best = {at, cost};
  }
  return best;
}

}  // namespace restow
