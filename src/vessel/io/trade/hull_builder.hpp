#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// A hatch cover over one 20 ft bay, as its hold or its deck sees it.
struct Lid {
  int bay = 0;
  bool seen_from_deck = false;
  int port = 0;  // its outermost rows, as across() counts
  int starboard = 0;
  /// Whether it is tied to its neighbour on that side, which it overlaps.
  std::array<bool, 2> overlaps{};
};

/// Gives labelled stacks their hatch covers.
class HullBuilder {
 public:
  /// Returns the stack's index.
  int add(Stack stack, bool on_deck);
  /// For cells below the floor of a stack: `lower` can be worked only while `upper` is empty.
  void put_under(int lower, int upper);
  /// These two 20 ft bays share their covers, as do those that a stack joins.
  void join_bays(int first, int second);

  /// A bay without lids gets one cover.
  [[nodiscard]] std::vector<Stack> finish(std::span<const Lid> lids);

 private:
  [[nodiscard]] int hatch_of(int bay) const;
  void lay_covers(const std::vector<int>& stacks, std::vector<Lid> lids);

  std::vector<Stack> stacks_;
  std::vector<bool> on_deck_;
  std::map<int, int> joined_to_;  // bays, each to a lower one
  int covers_ = 0;
};

}  // namespace restow::vessel
