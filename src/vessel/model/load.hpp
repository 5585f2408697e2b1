#pragma once

#include <array>
#include <ranges>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// The columns that a container stands in: 0 is fore and 1 is aft.
constexpr auto columns_of(Half half) {
  return std::views::iota(half == Half::aft ? 1 : 0, half == Half::fore ? 1 : 2);
}

/// What a stack carries, as far as its limits care. Loads add up.
struct Load {
  // By column.
  std::array<int, 2> tiers{};
  std::array<Millimetres, 2> height{};
  std::array<Kilograms, 2> weight_20{};

  Kilograms weight_40 = 0;
  int forties = 0;

  /// Of one container.
  [[nodiscard]] static Load of(Half half, Millimetres height, Kilograms weight) {
    const int fore = half != Half::aft ? 1 : 0;
    const int aft = half != Half::fore ? 1 : 0;
    const int forty = fore & aft;
    return {{fore, aft},
            {fore * height, aft * height},
            {(fore - forty) * weight, (aft - forty) * weight},
            forty * weight,
            forty};
  }

  /// `sign` is 1 or -1.
  void add(const Load& other, int sign = 1) {
    for (int column = 0; column < 2; ++column) {
      tiers[column] += sign * other.tiers[column];
      height[column] += sign * other.height[column];
      weight_20[column] += sign * other.weight_20[column];
    }
    weight_40 += sign * other.weight_40;
    forties += sign * other.forties;
  }

  [[nodiscard]] Kilograms weight() const { return weight_20[0] + weight_20[1] + weight_40; }
  [[nodiscard]] int twenties(int column) const { return tiers[column] - forties; }

  bool operator==(const Load&) const = default;
};

}  // namespace restow::vessel
