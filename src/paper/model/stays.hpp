#pragma once

#include <cstdint>
#include <vector>

#include "restow/plan.hpp"
#include "shared/model/actions.hpp"

namespace restow {

/// The time that a container spends in one slot of the ship.
struct Stay {
  static constexpr int aboard = -1;

  Container container;
  Slot slot;
  int from;  // the port where it was stowed, or `aboard` if it was there from the start
  int to;    // the port where it is discharged or lifted
};

/// Calls `visit(stay)` for each stay in a legal plan, in the order in which they end.
template <class Visit>
void for_each_stay(const Instance& instance, const Plan& plan, Visit visit) {
  std::vector<std::int8_t> stowed_in(instance.containers(), Stay::aboard);
  for (int port = 0; port < instance.ports(); ++port) {
    for (const Move& move : plan.ports[port]) {
      if (puts_aboard(move.action)) {
        stowed_in[move.container] = static_cast<std::int8_t>(port);
      } else if (move.action != Action::relocate) {
        visit(Stay{move.container, move.from, stowed_in[move.container], port});
      }
    }
  }
}

}  // namespace restow
