#include "vessel/model/neighbours.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "restow/limits.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

class Neighbourhood {
 public:
  explicit Neighbourhood(const Vessel& vessel) : stacks_(vessel.stacks), found_(stacks_.size()) {
    for (int stack = 0; stack < std::ssize(stacks_); ++stack) {
      if (stacks_[stack].halves == 2) join({0, Side::aft, stack, 1}, stack);
    }
  }

  void find_by_position() {
    // By 20 ft bay, level and place across the ship.
    std::map<std::tuple<int, bool, int>, std::vector<std::pair<int, int>>> columns;
    for (int stack = 0; stack < std::ssize(stacks_); ++stack) {
      for (int column = 0; column < stacks_[stack].halves; ++column) {
        const Position at = position_of(stacks_[stack], 0, column == 0 ? Half::fore : Half::aft);
        columns[{at.bay, is_on_deck(stacks_[stack]), across(at.row)}].emplace_back(stack, column);
      }
    }
    for (const auto& [key, here] : columns) {
      const auto [bay, on_deck, place] = key;
      const bool lacks_centre_row = place == -1 && !columns.contains({bay, on_deck, 0});
      for (const auto& [side, next] :
           {std::pair(Side::aft, std::tuple(bay + 2, on_deck, place)),
            std::pair(Side::starboard,
                      std::tuple(bay, on_deck, lacks_centre_row ? 1 : place + 1))}) {
        if (const auto there = columns.find(next); there != columns.end())
          join_all(here, side, there->second);
      }
    }
  }

  void find_by_centre() {
    constexpr double row_pitch = 3;  // metres: more than one container's width, less than two
    constexpr double tier_pitch = 2.6;
    std::map<std::pair<double, bool>, std::multimap<double, int>> bays;
    for (int stack = 0; stack < std::ssize(stacks_); ++stack)
      bays[{stacks_[stack].base[0], is_on_deck(stacks_[stack])}].emplace(stacks_[stack].base[1],
                                                                         stack);
    for (const auto& [key, bay] : bays) {
      for (const auto& [y, stack] : bay) {
        const auto next = bay.upper_bound(y);
        if (next == bay.end() || next->first >= y + row_pitch) continue;
        const Stack& other = stacks_[next->second];
        const auto rise =
            static_cast<int>(std::lround((stacks_[stack].base[2] - other.base[2]) / tier_pitch));
        for (int column = 0; column < std::min(stacks_[stack].halves, other.halves); ++column)
          join({column, Side::starboard, next->second, column, rise}, stack);
      }
    }
  }

  [[nodiscard]] std::vector<std::vector<Neighbour>> take() { return std::move(found_); }

 private:
  using Columns = std::vector<std::pair<int, int>>;

  void join_all(const Columns& here, Side side, const Columns& there) {
    for (const auto& [stack, own_column] : here) {
      for (const auto& [other, column] : there) {
        if (other == stack) continue;
        const double apart = std::abs(stacks_[stack].base[0] - stacks_[other].base[0]) -
                             half_length * (stacks_[stack].halves + stacks_[other].halves) / 2;
        const double gap =
            side == Side::aft ? std::clamp<double>(apart, 0, limits::container_metres) : 0;
        join({own_column, side, other, column,
              (*stacks_[stack].first_tier - *stacks_[other].first_tier) / 2,
              static_cast<Millimetres>(1000 * gap)},
             stack);
      }
    }
  }

  void join(const Neighbour& it, int stack) {
    found_[stack].push_back(it);
    found_[it.stack].push_back({it.column, it.opposite(), stack, it.own_column, -it.rise, it.gap});
  }

  const std::vector<Stack>& stacks_;
  std::vector<std::vector<Neighbour>> found_;
};

}  // namespace

std::vector<std::vector<Neighbour>> neighbours_of(const Vessel& vessel) {
  Neighbourhood neighbourhood(vessel);
  if (is_labelled(vessel)) {
    neighbourhood.find_by_position();
  } else {
    neighbourhood.find_by_centre();
  }
  return neighbourhood.take();
}

}  // namespace restow::vessel
