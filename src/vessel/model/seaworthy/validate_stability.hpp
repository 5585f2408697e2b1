#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "restow/vessel/instance.hpp"
#include "shared/text/faults.hpp"

namespace restow::vessel {

enum class StabilityTable : std::uint8_t { hydrostatics, tanks, frames };

/// What a message calls one row of a table.
using RowName = std::function<std::string(StabilityTable table, std::size_t row)>;

/// "tank 3".
[[nodiscard]] std::string numbered_row(StabilityTable table, std::size_t row);

/// Adds what is wrong with the tables by themselves. Their frames may run either way.
void check_tables(const Stability& data, Faults& faults, const RowName& name = numbered_row);
/// Likewise for the data of a vessel that is to be planned.
void check_stability(const Vessel& vessel, Faults& faults);

}  // namespace restow::vessel
