#pragma once

#include <string>
#include <vector>

#include "shared/model/position.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

inline constexpr std::string_view needs_positions =
    "a bay plan needs positions, but the vessel's stacks do not all have a bay, row and first tier "
    "as the trade numbers them";

/// A container in a bay plan.
struct Stowed {
  Position position{};
  Particulars particulars{};
  std::string segments{};  // all that is said of it, as in BAPLIE 2.2
};

/// What is aboard between two ports, by position.
struct BayPlan {
  std::string vessel_name{};
  std::string segments{};  // that name the ship and its voyage
  std::string last_port{};
  std::string next_port{};
  std::vector<Stowed> cargo{};
};

}  // namespace restow::vessel
