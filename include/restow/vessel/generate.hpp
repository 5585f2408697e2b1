#pragma once

#include "restow/generate.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// A family of random voyages; docs/vessels.md gives the mix of cargo.
struct Recipe {
  std::string name{};  ///< Empty: one made from the vessel, the size and the seed.
  int ports = 0;
  double fullness = 0.8;  ///< The share of the vessel's TEU that is aboard on each leg.
  /// The exact total, for which trips are made shorter or longer. Absent: it follows from
  /// `traffic`.
  std::optional<int> containers{};
  Traffic traffic = Traffic::uniform;
  int yard_tiers = 5;  ///< 0 for loose cargo.
  std::uint64_t seed = 0;
  double dangerous = 0;  ///< The share of the containers that hold dangerous goods.
};

/// The same instance for the same recipe on every platform. Throws InputError if the recipe is out
/// of range, or no traffic gives that many containers.
[[nodiscard]] Instance generate(const Vessel& vessel, const Recipe& recipe);

}  // namespace restow::vessel
