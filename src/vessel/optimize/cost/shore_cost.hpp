#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The rides that have no stack.
class ShoreCost : public Cost {
 public:
  static constexpr std::string_view name = "rides ashore";

  /// More than any lifts that one move could spend on making room.
  static constexpr float ashore = 1000;
  /// More than all the rides ashore that it could take to make room in a stack.
  static constexpr float stranded = 30 * ashore;

  using Cost::Cost;

  /// Of two rides, the one that needs less room is the better to be left with.
  [[nodiscard]] static float of(const Ride& ride) {
    return (ride.resumed ? stranded : ashore) +
           static_cast<float>((ride.to - ride.from) * (ride.twenty() ? 1 : 2));
  }
  [[nodiscard]] static float of(const ShoreEdit& edit) {
    float added = 0;
    for (const Ride& ride : edit.landed) added += of(ride);
    for (const Ride& ride : edit.boarded) added -= of(ride);
    return added;
  }
  [[nodiscard]] static float price(const Change& change, Notes& /*notes*/) {
    return of(change.shore);
  }
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void add_to(Score& score) const;
};

}  // namespace restow::vessel
