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
  /// Whether it lies on its neighbour to port, and to starboard, and so must come off first.
  std::array<bool, 2> overlaps{};
  /// The lids of other bays that are one piece with it, by their indexes.
  std::vector<std::size_t> joined{};
};

/// Gives labelled stacks their hatch covers.
class HullBuilder {
 public:
  /// Returns the stack's index.
  int add(Stack stack, bool on_deck);
  /// For cells below the floor of a stack: `lower` can be worked only while `upper` is empty.
  void put_under(int lower, int upper);

  /// A bay without lids gets one cover.
  [[nodiscard]] std::vector<Stack> finish(std::span<const Lid> lids);

 private:
  /// These two 20 ft bays share their covers.
  void join_bays(int first, int second);
  [[nodiscard]] int hatch_of(int bay) const;
  /// Returns the cover that each of the lids is a part of.
  std::vector<int> lay_covers(const std::vector<int>& stacks, std::vector<Lid> lids);
  void block_overlapped();

  std::vector<Stack> stacks_;
  std::vector<bool> on_deck_;
  std::map<int, int> joined_to_;     // bays, each to a lower one
  std::map<int, int> part_of_;       // covers, each of a lower one
  std::multimap<int, int> lies_on_;  // covers
  int covers_ = 0;
};

}  // namespace restow::vessel
