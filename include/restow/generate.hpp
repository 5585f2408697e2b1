#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "restow/instance.hpp"

namespace restow {

/// How likely each later port is as a destination.
enum class Traffic : std::uint8_t {
  uniform,
  long_haul,   ///< In proportion to its distance in ports.
  short_haul,  ///< In inverse proportion to its distance.
};

/// A family of random instances. The defaults follow Junqueira et al.: yards of one size, each
/// 65-85% full, and destinations uniform over the later ports.
struct Recipe {
  std::string name{};  ///< Empty: one made from the size and seed.
  int ports = 0;
  std::optional<int> containers{};   ///< The exact total. Absent: it follows from `yard_stacks`.
  std::optional<int> yard_stacks{};  ///< Absent: as many as leave the yards 75% full.
  int yard_tiers = 10;
  std::optional<int> stacks{};  ///< The ship's. Absent: the fewest that hold the cargo.
  std::optional<int> tiers{};   ///< The ship's. Absent: the fewest, or in the paper's proportions.
  HeightLimit height_limit = HeightLimit::level;
  Traffic traffic = Traffic::uniform;
  /// Each yard's share of `containers` is 0.3-1.7 times the mean, and its width makes it 75% full.
  bool uneven_yards = false;
  /// Loose cargo that fills the ship, given by `stacks` and `tiers`, on every leg.
  bool full_ship = false;
  std::uint64_t seed = 0;
};

/// The same instance for the same recipe on every platform. The yards do not depend on the ship.
/// Throws InputError if the recipe contradicts itself or the cargo does not fit a given ship.
[[nodiscard]] Instance generate(const Recipe& recipe);

}  // namespace restow
