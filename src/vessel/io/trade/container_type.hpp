#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

struct ContainerType {
  int feet = 40;
  Millimetres height = standard_height;
  char kind = 'G';            // the letter of ISO 6346: R is a reefer, P a flat
  bool kind_is_said = false;  // and not just the usual one
  // What some names add.
  bool empty = false;
  bool not_operating = false;
  bool dangerous = false;
  bool out_of_gauge = false;

  /// From a code of ISO 6346, new ("45R1", "45RT") or old ("4532").
  [[nodiscard]] static std::optional<ContainerType> from_iso(std::string_view text);
  /// From that, or from a name such as "40HC", "DV20" or "20' reefer".
  [[nodiscard]] static std::optional<ContainerType> from_text(std::string_view text);

  /// Takes in what a name without a length says, such as "HC" or "RF".
  void qualify(std::string_view name);
  /// The same for any name: what it says besides its length.
  void take_in(std::string_view name);
  /// The nearest new code.
  [[nodiscard]] std::string iso_code() const;
  [[nodiscard]] Kilograms usual_tare() const {
    const Kilograms of_long_box = feet > 40 ? 4800 : 3800;
    return (feet > 20 ? of_long_box : 2300) + (kind == 'G' ? 0 : 800);
  }
  [[nodiscard]] bool is_usual_length() const { return feet == 20 || feet == 40 || feet == 45; }
  [[nodiscard]] bool is_half_height() const { return 2 * height <= standard_height; }

  auto operator<=>(const ContainerType&) const = default;
};

}  // namespace restow::vessel
