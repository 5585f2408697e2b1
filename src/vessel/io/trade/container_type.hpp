#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

struct ContainerType {
  int feet = 40;
  Millimetres height = standard_height;
  char kind = 'G';  // the letter of ISO 6346: R is a reefer, P a flat

  /// From a code of ISO 6346, new ("45R1") or old ("4532").
  [[nodiscard]] static std::optional<ContainerType> from_iso(std::string_view text);
  /// From that, or from a name such as "40HC", "DV20" or "20' reefer".
  [[nodiscard]] static std::optional<ContainerType> from_text(std::string_view text);

  /// Takes in what a name without a length says, such as "HC" or "RF".
  void qualify(std::string_view name);
  /// The nearest new code.
  [[nodiscard]] std::string iso_code() const;
};

}  // namespace restow::vessel
