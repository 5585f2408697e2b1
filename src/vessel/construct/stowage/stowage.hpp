#pragma once

#include <span>
#include <vector>

#include "shared/search/port_set.hpp"
#include "vessel/model/balance.hpp"
#include "vessel/model/placement.hpp"
#include "vessel/model/seaworthy/stability_model.hpp"

namespace restow::vessel {

/// A container's stay on one stack. It may be lifted and put back there on the way.
struct Ride : Piece {
  PortSet stays = 0;  // the ports that it is aboard both before and after
  PortSet ends = 0;   // the ports where it comes and goes
  Container container = 0;
  Port from = 0;
  Port to = 0;
  std::int8_t locked_tier = -1;  // of the container, which need not bind this ride
  bool arrived : 1 = false;      // it is there when the ship reaches the first port
  bool misplaced : 1 = false;    // and breaks a rule, so it could not be put back
  bool resumed : 1 = false;      // an earlier ride leads to it
  bool cut : 1 = false;          // it ends before the container's destination

  /// `from` may be `aboard`. A 20 ft is given the fore half unless it arrives in the other.
  [[nodiscard]] static Ride of(const Instance& instance, Container container, int from, int to);

  void set_span(int first, int last) {
    from = static_cast<Port>(first);
    to = static_cast<Port>(last);
    const PortSet start = arrived ? 0 : only(from);
    stays = legs() & ~start;
    ends = start | only(to);
  }

  [[nodiscard]] PortSet legs() const { return between(from, to); }
  /// Whether it must make its first leg in the container's locked slot.
  [[nodiscard]] bool locked() const {
    return locked_tier >= 0 && (!resumed || from == 0) && to > from;
  }
};

/// On each leg, the rides of a stack stand in the order of this list, from the bottom.
using Rides = std::vector<Ride>;

/// Where each container is meant to be on each leg. It may break rules.
struct Stowage {
  std::vector<Rides> stacks;
  Rides ashore{};                              // what has no stack
  std::vector<std::vector<double>> ballast{};  // as a plan's, if any is known to suit it
  /// In mending, by container: it is not in its earlier slot, so a further change costs nothing.
  std::vector<bool> unsettled{};
};

/// The stowage of `plan`, which may be illegal, or for other cargo. What it leaves out is ashore
/// or, with `places_locked`, on the stack that it is locked to.
[[nodiscard]] Stowage stowage_of(const Instance& instance, const Plan& plan,
                                 bool places_locked = false);

/// The cargo aboard, each container cut at its deadline; what is locked, in its slot; and all else
/// ashore.
[[nodiscard]] Stowage arrival_stowage(const Instance& instance);

/// What a stack carries, by leg.
[[nodiscard]] std::vector<Load> loads_of(const Instance& instance, const Rides& rides);
/// Likewise. Of `masses`, it sets those of the `legs`.
void weigh(const Stack& stack, const Rides& rides, PortSet legs, std::span<Mass> masses);
/// By leg, with the light ship.
[[nodiscard]] std::vector<Mass> masses_of(const Instance& instance, const Stowage& stowage);
/// Likewise, for the legs that are judged.
[[nodiscard]] std::vector<Loading> loadings_of(const Instance& instance,
                                               const StabilityModel& model, const Stowage& stowage);

}  // namespace restow::vessel
