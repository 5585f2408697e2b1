// HR2's rule for a whole yard at once. Whether the next container fits anywhere or must be drawn a
// stack is a branch that no processor can predict, so here both are one and the same look-up.

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

#include "restow/detail/ship_state.hpp"

namespace restow::detail {
namespace {

/// Where the containers for one destination go, for as long as the same scores are open.
struct Outlet {
  const int* stacks;                          // all that are open, or just the one that fits best
  std::uint32_t draws;                        // all ones in the first case, and 0 in the second
  std::array<int, limits::ports + 1> placed;  // by the score of the stack
};

void aim(Outlet& outlet, const OpenStacks& open, int destination) {
  const std::uint64_t fitting = open.scores() >> destination;
  outlet.stacks =
      fitting == 0 ? open.all().data() : &open.first(destination + std::countr_zero(fitting));
  outlet.draws = fitting == 0 ? ~0U : 0;
}

}  // namespace

std::span<const Port> ShipState::place_as_hr2(std::span<const Port> cargo, Random random,
                                              std::int64_t cutoff) {
  const int ports = instance_->ports();
  std::array<Outlet, limits::ports> outlets;
  for (int destination = port_ + 1; destination < ports; ++destination) outlets[destination] = {};
  std::uint64_t aimed_at = 0;
  std::array<std::uint32_t, 128> dice{};
  const std::uint32_t* die = dice.end();

  Stack* const stacks = stacks_.data();
  Cell* const cells = cells_.data();
  const Port* next = cargo.data();
  const Port* const end = next + cargo.size();
  while (next != end && !only_temporary_room() && certain_lifts_ < cutoff) {
    if (die == dice.end()) {
      for (std::uint32_t& bits : dice) bits = static_cast<std::uint32_t>(random.next() >> 32);
      die = dice.begin();
    }
    if (std::exchange(aimed_at, open_.scores()) != open_.scores()) {
      for (int destination = port_ + 1; destination < ports; ++destination)
        aim(outlets[destination], open_, destination);
    }
    const auto open = static_cast<std::uint32_t>(open_.all().size());
    const Port* const stop = next + std::min(end - next, dice.end() - die);
    const std::uint32_t* const first_die = die;
    do {  // until the open stacks change
      const int destination = *next;
      Outlet& outlet = outlets[destination];
      const std::uint32_t range = open & outlet.draws;
      const std::uint64_t scaled = std::uint64_t{*die} * range;
      die -= static_cast<std::int32_t>(outlet.draws);
      if (unfair(scaled, range)) [[unlikely]] {
        --certain_lifts_;  // this die placed nothing, but is counted below
        break;
      }
      ++next;
      const int index = outlet.stacks[scaled >> 32];
      const Stack before = stacks[index];
      stacks[index].top = before.top + 1;
      cells[before.top] = static_cast<Cell>(destination);
      ++outlet.placed[before.score];
      if (before.top + 1 == before.end || destination < before.score) [[unlikely]] {
        refile(index, destination, 1);
        break;
      }
    } while (next != stop);
    certain_lifts_ += die - first_die;  // whatever is drawn a stack blocks another
  }
  for (int destination = port_ + 1; destination < ports; ++destination) {
    for (int score = port_ + 1; score <= ports; ++score)
      placed_[score][destination] += outlets[destination].placed[score];
  }
  return {next, end};
}

}  // namespace restow::detail
