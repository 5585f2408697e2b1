#pragma once

#include <cstdint>
#include <string>
#include <utility>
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
  std::string segments{};  // all that is said of it, as container_segments.hpp describes
};

/// A container in a message that has no position yet.
struct Booking {
  std::int64_t segment = 0;  // where it begins
  Particulars particulars{};
  std::string segments{};
};

/// What is aboard between two ports, by position.
struct BayPlan {
  std::string vessel_name{};
  std::string segments{};  // that name the ship and its voyage
  std::string last_port{};
  std::string next_port{};
  std::vector<Stowed> cargo{};
  std::vector<Booking> to_load{};
  bool only_an_order = false;  // it says nothing of what is aboard
};

/// The work in one port, each list in the order of the plan.
struct StowageOrders {
  std::vector<Stowed> discharges{};
  std::vector<std::pair<Stowed, Position>> restows{};  // from where, and to where
  std::vector<Stowed> loads{};
};

}  // namespace restow::vessel
