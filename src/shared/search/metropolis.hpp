#pragma once

#include <array>
#include <cmath>

#include "restow/random.hpp"

namespace restow {

/// The moves that a search tries in one iteration, the unit of its work.
inline constexpr int steps_an_iteration = 1024;

/// Draws the largest worsening that the next move may bring, at temperature 1: an exponential
/// variate. A table spares the logarithm.
class Metropolis {
 public:
  Metropolis() {
    for (int index = 0; index < size; ++index)
      table_[index] = static_cast<float>(-std::log((index + 0.5) / size));
  }

  /// Uses the lowest 10 of `bits`, and `random` only for the distribution's far tail.
  float allowance(std::uint64_t bits, Random& random) const {
    float tail = 0;
    for (; bits % size == 0; bits = random.next()) tail += table_[0];
    return tail + table_[bits % size];
  }

 private:
  static constexpr int size = 1024;
  std::array<float, size> table_{};
};

}  // namespace restow
