#include "shared/model/checker/violation.hpp"

#include <fmt/core.h>

#include <array>

namespace restow {

std::string_view to_string(ViolationCode code) {
  constexpr std::array names{
      "port_count",    "misstated",      "unknown_container", "malformed_move",
      "no_such_stack", "not_there",      "not_on_top",        "wrong_tier",
      "stack_full",    "late_unloading", "wrong_port",        "needless_relocation",
      "left_behind",   "height_limit",   "cover_closed",      "unsuited_stack",
      "unsupported",   "stack_height",   "stack_weight",      "no_plug",
      "overhang",      "weight_order",   "unpaired",          "locked",
      "ballast"};
  static_assert(names.size() == static_cast<std::size_t>(ViolationCode::ballast) + 1);
  return names.at(static_cast<std::size_t>(code));
}

void require_legal(const std::optional<Violation>& violation, std::string_view plan) {
  if (violation) throw InputError(fmt::format("{} is illegal: {}", plan, violation->message));
}

}  // namespace restow
