#pragma once

#include <cstdint>
#include <vector>

#include "paper/optimize/layout/layout.hpp"
#include "restow/random.hpp"

namespace restow {

/// The destination in every cell of the ship on every leg.
///
/// Containers for one destination are alike to the ship, so any arrangement of each leg's cargo is
/// a plan for it: in each port a stack keeps its cells up to the first that changes. An empty cell
/// counts as bound for the next port, where it costs nothing either; so every stack is always full.
class Stowage {
 public:
  static constexpr Port no_cell = UINT8_MAX;

  /// `layout` must be feasible. The stowage has no more lifts than it.
  Stowage(const ShipSpace& space, const Layout& layout, Random& random);

  /// The stowage of a plan, cell for cell. The space must have its whole depth.
  Stowage(const ShipSpace& space, const Plan& plan);

  [[nodiscard]] const ShipSpace& space() const { return *space_; }

  /// `leg` runs from -1, for the cargo aboard at the start, to the leg after the last port.
  [[nodiscard]] Port& cell(int shelf, int leg) { return cells_[stride_ * shelf + leg + 1]; }
  [[nodiscard]] Port cell(int shelf, int leg) const { return cells_[stride_ * shelf + leg + 1]; }

  /// How many levels of each stack stay undisturbed in `port`.
  [[nodiscard]] std::vector<std::uint8_t> kept_in(int port) const;
  [[nodiscard]] std::int64_t count_lifts() const;

 private:
  const ShipSpace* space_;
  std::size_t stride_;
  std::vector<Port> cells_;
};

}  // namespace restow
