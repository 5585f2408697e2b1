#pragma once

#include "restow/plan.hpp"
#include "shared/io/json/shapes.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::json {

/// [stack, tier] or, where there is a `half` to set, also [stack, tier, half].
[[nodiscard]] Shape slot(Slot& target, Half* half);

/// The same as write_slot() spaces it, from after the "[".
[[nodiscard]] inline bool scan_slot(Scanner& in, Slot& slot, Half* half) {
  int stack = 0;
  int tier = 0;
  if (!in.number(stack) || !in.literal(", ") || !in.number(tier)) return false;
  slot = {stack - 1, tier - 1};
  if (half != nullptr && in.literal(", 1")) {
    *half = Half::fore;
  } else if (half != nullptr && in.literal(", 2")) {
    *half = Half::aft;
  }
  return in.literal("]");
}

/// Writes `, "key": [...]`, if the slot is given.
void write_slot(std::string_view key, Slot slot, Half half, TextWriter& out);

}  // namespace restow::json
