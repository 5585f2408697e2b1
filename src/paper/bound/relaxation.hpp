#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "paper/model/segments.hpp"

namespace restow {

/// An instance as the linear program sees it: no yards, and the stacks in a few blocks.
/// The instance must outlive it.
struct Relaxation {
  /// Stacks with one ceiling that the program treats together.
  ///
  /// Stacks that start empty and have one floor are `alike`: a pattern is one profile, and the
  /// block takes as many copies of patterns as it has stacks. Stacks with cargo aboard all differ,
  /// so there a pattern has a profile for each, and the block takes one copy in all.
  struct Block {
    int ceiling = 0;
    bool alike = true;
    std::vector<int> stacks{};

    [[nodiscard]] std::span<const int> members() const {
      return std::span(stacks).first(alike ? 1 : stacks.size());
    }
    [[nodiscard]] int copies() const { return alike ? static_cast<int>(stacks.size()) : 1; }
  };

  /// What a pattern adds to the segments on offer, and the lifts it makes of cargo aboard.
  struct Effect {
    std::vector<std::pair<int, int>> offers;  // BySegment::index and count
    int lifts = 0;
  };

  explicit Relaxation(const Instance& given);

  /// `profiles` has one for each member of the block.
  [[nodiscard]] Effect effect_of(int block, std::span<const std::uint8_t> profiles) const;

  const Instance& instance;
  int ports;
  BySegment<int> demand;
  std::vector<std::span<const Port>> aboard;  // by stack
  std::vector<Block> blocks;                  // by ceiling
};

/// The last port that a segment in `tier` can reach from `from`; `from` if the tier is closed.
[[nodiscard]] inline int reach_of(const Instance& instance, int ceiling, int tier, int from) {
  int port = from;
  while (tier < ceiling && port < instance.legs() && tier < instance.height_limit(port)) ++port;
  return port;
}

/// The containers aboard at the start that cannot stay where they are until their destination.
[[nodiscard]] std::int64_t forced_lifts(const Instance& instance);

}  // namespace restow
