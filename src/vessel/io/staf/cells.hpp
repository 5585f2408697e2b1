#pragma once

// From the cells of a STAF profile to stacks, whose two halves begin and end at one tier.

#include <array>
#include <map>
#include <optional>

#include "vessel/io/trade/hull_builder.hpp"

namespace restow::vessel {

/// The room for one 20 ft container. What it says of longer ones holds for its pair too.
struct Cell {
  bool takes_20 = false;
  bool takes_40 = false;
  bool takes_45 = false;
  bool plug = false;
  /// A slot's own line has withdrawn what its stack accepts, whatever the other half says.
  bool bars_40 = false;
  bool bars_45 = false;
};

/// The hold or the deck of one 20 ft bay and row, in tonnes and metres.
struct CellColumn {
  std::map<int, Cell> cells{};  // by tier
  int bay_40 = 0;               // if it is one of a pair
  std::optional<double> weight_20{};
  std::optional<double> weight_40{};
  std::optional<double> weight_45{};
  std::optional<double> height{};
  std::optional<double> x_20{};
  std::optional<double> x_40{};
  std::optional<double> y{};
  std::optional<double> z{};  // of its lowest cell's floor
};

/// Adds the stacks that offer the most of these cells, and nothing that the cells forbid. `pair` is
/// the fore and the aft column of `bay_40`, and either may have no cells. A coordinate that is not
/// known is NaN.
void add_stacks(HullBuilder& hull, const std::array<CellColumn, 2>& pair, int bay_40, int row,
                bool on_deck);

}  // namespace restow::vessel
