#include "shared/io/json/slot.hpp"

#include <memory>

#include "shared/io/plan/names.hpp"

namespace restow::json {

Shape slot(Slot& target, Half* half) {
  const auto numbers = std::make_shared<int>();
  const auto add = [numbers, &target, half](int number) {
    if (++*numbers <= 2) {
      (*numbers == 1 ? target.stack : target.tier) = number - 1;
    } else if (half != nullptr) {
      *half = half_numbered(number);
      if (*half == Half::both) throw BadValue("a half is 1 (fore) or 2 (aft)");
    }
  };
  return list(
      integer(add, -largest_slot_number, largest_slot_number, "for a stack or tier"),
      [numbers] { *numbers = 0; },
      [numbers, half] {
        if (*numbers == 2 || (*numbers == 3 && half != nullptr)) return;
        throw BadValue(half == nullptr
                           ? "a slot is two numbers: [stack, tier]"
                           : "a slot is [stack, tier], or aboard for a 20 ft [stack, tier, half]");
      });
}

void write_slot(std::string_view key, Slot slot, Half half, TextWriter& out) {
  if (!slot.given()) return;
  out.write(", \"", key, "\": [", slot.stack + 1, ", ", slot.tier + 1);
  if (half != Half::both) out.write(", ", half_number(half));
  out.write("]");
}

}  // namespace restow::json
