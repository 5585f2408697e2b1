#pragma once

#include "restow/plan.hpp"

namespace restow {

/// Whether the action puts a container into the ship.
[[nodiscard]] constexpr bool puts_aboard(Action action) {
  return action == Action::load || action == Action::reload;
}

}  // namespace restow
