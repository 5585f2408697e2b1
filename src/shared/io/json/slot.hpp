#pragma once

#include "restow/plan.hpp"
#include "shared/io/json/shapes.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::json {

/// [stack, tier] or, where there is a `half` to set, also [stack, tier, half].
[[nodiscard]] Shape slot(Slot& target, Half* half);

/// Writes `, "key": [...]`, if the slot is given.
void write_slot(std::string_view key, Slot slot, Half half, TextWriter& out);

}  // namespace restow::json
