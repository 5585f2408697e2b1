#pragma once

#include <array>
#include <string_view>

#include "restow/plan.hpp"

namespace restow {

/// By Action.
inline constexpr std::array<std::string_view, 5> action_names{"discharge", "lift", "reload", "load",
                                                              "relocate"};

/// Whether the action puts a container into the ship.
[[nodiscard]] constexpr bool puts_aboard(Action action) {
  return action == Action::load || action == Action::reload;
}

}  // namespace restow
