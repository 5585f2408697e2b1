// Where a container may stand, for every method: a pass asks of one container, and the search of a
// whole stack on all legs at once. Only the checker has the rules a second time.
//
// A rule is of one of four sorts, by what it looks at:
//   the container and the stack alone   Instance::admits()
//   the sums of what the stack carries  all_limits(), from which room_in() follows
//   what lies under or beside it        Column, has_plug(), is_in_order()
//   another stack                       bears_twenty(), clash()
//   the ship as it sails               is_alone(), and a container's locked slot
// No rule may refuse a container where it allows one that is only heavier or higher.

#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <string_view>
#include <tuple>

#include "vessel/model/load.hpp"
#include "vessel/model/seaworthy/segregation.hpp"

namespace restow::vessel {

inline constexpr float impossible = std::numeric_limits<float>::infinity();

/// What the rules need to know of a container, and the half that it takes.
struct Piece {
  Kilograms weight = 0;
  std::int16_t height = 0;
  Half half = Half::both;
  bool reefer : 1 = false;
  bool stackable : 1 = true;
  bool overhangs : 1 = false;
  bool dangerous : 1 = false;

  [[nodiscard]] static Piece of(const Gist& it, Half half) {
    return {it.weight, it.height, half, it.reefer, it.stackable, it.overhangs, it.dangerous};
  }
  [[nodiscard]] bool twenty() const { return half != Half::both; }
  [[nodiscard]] Load load() const { return Load::of(half, height, weight); }
};

/// Containers of one kind differ to the rules in their weights and heights alone.
[[nodiscard]] inline auto kind_of(const Box& box) {
  return std::tuple(box.length, box.reefer, box.stackable, std::string_view(box.zone), box.pinned,
                    box.overhang, Hazard::of(box).classes, box.slot.given() ? &box : nullptr);
}

/// Which limits apply. A container that is put aboard answers for those that it has a part in, and
/// not for what the ship arrived with.
struct Limits {
  std::array<bool, 2> columns{true, true};
  bool of_twenties = true;
  bool of_forties = true;

  [[nodiscard]] static Limits on(Half half) {
    return {{half != Half::aft, half != Half::fore}, half != Half::both, half == Half::both};
  }
};

/// What a limit counts.
enum class Measure : std::uint8_t {
  cells,  // such a limit even a search may not pass
  tiers,
  millimetres,
  half_kilograms,
  in_one_column,  // half kilograms, of which a 40 ft brings half of its own
};

/// Calls `keeps_to(amount, measure)` for each limit in turn, while that returns true. The amount is
/// by how much the load is past the limit, or else 0 or less.
template <class KeepsTo>
[[gnu::always_inline]] inline bool all_limits(const Load& load, const Stack& stack,
                                              const Limits& limits, KeepsTo keeps_to) {
  using enum Measure;
  const auto most = [&](int fore, int aft) {
    return std::max(limits.columns[0] ? fore : 0, limits.columns[1] ? aft : 0);
  };
  const auto keeps_weight_20 = [&](int column) {
    return !limits.columns[column] || load.twenties(column) == 0 ||
           keeps_to(2 * load.weight_20[column] + load.weight_40 - 2 * stack.max_weight_20,
                    in_one_column);
  };
  const bool forties = limits.of_forties && load.forties > 0;
  return keeps_to(most(load.tiers[0], load.tiers[1]) - stack.tiers, cells) &&
         (stack.halves == 2 || keeps_to(most(0, load.tiers[1]), cells)) &&
         (!forties || keeps_to(std::abs(load.tiers[0] - load.tiers[1]), tiers)) &&
         (!forties ||
          keeps_to(load.weight_40 + load.weight() - 2 * stack.max_weight_40, half_kilograms)) &&
         keeps_weight_20(0) && keeps_weight_20(1) &&
         keeps_to(most(load.height[0], load.height[1]) - stack.max_height, millimetres) &&
         (!limits.of_twenties || !stack.tiers_20 ||
          keeps_to(most(load.twenties(0), load.twenties(1)) - *stack.tiers_20, tiers));
}

[[nodiscard, gnu::flatten]] inline bool is_within(const Load& load, const Stack& stack,
                                                  const Limits& limits = {}) {
  return all_limits(load, stack, limits,
                    [](int amount, Measure /*measure*/) { return amount <= 0; });
}

/// The highest and heaviest container that a stack's limits allow next. By default there is none.
struct Room {
  Millimetres height = -1;
  Kilograms weight = -1;

  [[nodiscard]] bool takes(Millimetres its_height, Kilograms its_weight) const {
    return its_height <= height && its_weight <= weight;
  }
};

template <Half half>
[[nodiscard]] Room room_in(Load load, const Stack& stack) {
  load.add(Load::of(half, 0, 0));
  Room room{unlimited, unlimited};
  const bool any = all_limits(load, stack, Limits::on(half), [&](int amount, Measure measure) {
    if (measure == Measure::millimetres) room.height = std::min(room.height, -amount);
    if (measure == Measure::half_kilograms || measure == Measure::in_one_column) {
      const bool shared = measure == Measure::in_one_column && half == Half::both;
      room.weight = std::min(room.weight, shared ? -amount : -amount >> 1);
    }
    return amount <= 0;
  });
  return any ? room : Room{};
}

/// How far the load is past the stack's limits: 0 if it is within them, or `impossible`. Each limit
/// that it passes counts a half, and more by the amount, so that a search can mend it by steps.
[[nodiscard, gnu::flatten]] inline float excess_of(const Load& load, const Stack& stack) {
  // By measure, about what one exchange of containers can take away: two high cubes for two
  // standard ones, or a heavy container for a middling one.
  static constexpr std::array<float, 5> units{0, 2, 600, 20'000, 20'000};
  float excess = 0;
  const bool possible = all_limits(load, stack, {}, [&](int amount, Measure measure) {
    const float unit = units[static_cast<std::size_t>(measure)];
    if (amount > 0 && unit > 0) excess += 0.5F + static_cast<float>(amount) / unit;
    return amount <= 0 || unit > 0;
  });
  return possible ? excess : impossible;
}

/// What one half of a stack offers to the next container. `Legs` has a bit for each leg in view.
template <class Legs>
class Column {
 public:
  /// The legs on which it cannot bear the piece.
  [[nodiscard]] Legs refusing(const Piece& piece) const {
    return unstackable_ | (piece.twenty() ? forties_ : 0);
  }
  void add(const Piece& piece, Legs legs) {
    unstackable_ = piece.stackable ? unstackable_ & ~legs : unstackable_ | legs;
    forties_ |= piece.twenty() ? Legs{} : legs;
  }

 private:
  Legs unstackable_ = 0;  // what is on top bears nothing
  Legs forties_ = 0;      // there is a 40 ft at any height
};

/// Whether a reefer finds a plug in the cell.
[[nodiscard]] inline bool has_plug(const Stack& stack, int tier, Half half, bool reefer_beside) {
  return stack.plugs_in(tier, half) > (reefer_beside ? 1 : 0);
}

/// What the weight order lets stand on containers that weigh `below` together.
[[nodiscard]] inline Kilograms heaviest_on(Kilograms below, Kilograms step) {
  return below + step;
}

[[nodiscard]] inline bool is_in_order(Kilograms weight, Kilograms below, Kilograms step) {
  return weight <= heaviest_on(below, step);
}

/// Whether a container in that tier has an empty half beside it.
[[nodiscard]] inline bool is_alone(const Load& load, const Stack& stack, int tier) {
  return stack.halves == 2 && std::min(load.tiers[0], load.tiers[1]) <= tier;
}

/// Whether a 20 ft may stand right above a footing that has this load.
[[nodiscard]] inline bool bears_twenty(const Load& load, const Stack& footing) {
  return load.tiers[0] >= footing.tiers;
}

/// Whether an overhang keeps a container from standing level with `other`, which is in `beside`.
[[nodiscard]] inline bool clash(const Box& box, const Box& other, const Neighbour& beside) {
  return std::max(box.overhang.on(beside.side), other.overhang.on(beside.opposite())) > beside.gap;
}

}  // namespace restow::vessel
