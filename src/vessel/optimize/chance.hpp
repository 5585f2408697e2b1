#pragma once

#include <utility>

#include "restow/random.hpp"
#include "shared/search/metropolis.hpp"

namespace restow::vessel {

[[nodiscard]] inline const Metropolis& metropolis() {
  static const Metropolis table;
  return table;
}

/// The same on every platform, which std::shuffle is not.
template <class List>
void shuffle(List& list, Random& random) {
  for (int count = static_cast<int>(list.size()); count > 1; --count)
    std::swap(list[count - 1], list[random.below(count)]);
}

}  // namespace restow::vessel
