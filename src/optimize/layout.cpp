#include "optimize/layout.hpp"

#include <cmath>

namespace restow {
namespace {

/// Lowers the profile where the hold is shallower than the ship.
void fit_to_hold(const Hold& hold, int stack, std::span<std::uint8_t> profile) {
  for (int port = 0; port < hold.ports(); ++port) {
    profile[port] =
        static_cast<std::uint8_t>(std::min<int>(profile[port], hold.headroom(stack, port)));
  }
}

/// How many of a block's `stacks` each of its patterns gets: its whole share, and one more for
/// some, drawn by their remainders.
std::vector<int> whole_shares(std::span<const PatternUse> patterns, const Relaxation::Block& block,
                              Random& random) {
  constexpr double noise = 0.5;  // varies the starts, but a remainder near 1 still wins
  auto unassigned = static_cast<int>(block.stacks.size());
  const double stacks_a_copy = static_cast<double>(unassigned) / block.copies();
  std::vector<int> shares;
  std::vector<std::pair<double, std::size_t>> claims;
  for (const PatternUse& use : patterns) {
    const double share = use.copies * stacks_a_copy;
    claims.emplace_back(noise * random.fraction() - (share - std::floor(share)), shares.size());
    shares.push_back(std::min(static_cast<int>(share), unassigned));
    unassigned -= shares.back();
  }
  std::ranges::sort(claims);
  for (const auto& [rank, pattern] : claims) shares[pattern] += unassigned-- > 0 ? 1 : 0;
  return shares;
}

}  // namespace

Layout layout_of(const Hold& hold, const Plan& plan) {
  const Instance& instance = hold.instance();
  Layout layout{hold.ports(), std::vector<std::uint8_t>(hold.stacks() * hold.ports()), {}};
  std::vector<int> heights = instance.onboard().stack_sizes;
  heights.resize(hold.stacks());
  std::vector<std::int8_t> stowed_at(instance.containers(), -1);
  std::vector<BySegment<int>> lifts(hold.ports(), BySegment<int>(hold.ports()));
  for (int port = 0; port < instance.legs(); ++port) {
    for (const Move& move : plan.ports[port]) {
      if (move.action == Action::discharge || move.action == Action::lift)
        --heights[move.from.stack];
      if (move.action == Action::lift && stowed_at[move.container] >= 0) {
        ++lifts[port](stowed_at[move.container], instance.destination(move.container));
      }
    }
    for (int stack = 0; stack < hold.stacks(); ++stack)
      layout.profile(stack)[port] = static_cast<std::uint8_t>(heights[stack]);
    for (const Move& move : plan.ports[port]) {
      if (move.action != Action::load && move.action != Action::reload) continue;
      ++heights[move.to.stack];
      stowed_at[move.container] = static_cast<std::int8_t>(port);
    }
    for_each_segment(hold.ports(), [&](int from, int to) {
      if (lifts[port](from, to) > 0)
        layout.splits.push_back({from, port, to, lifts[port](from, to)});
    });
  }
  for (int stack = 0; stack < hold.stacks(); ++stack)
    fit_to_hold(hold, stack, layout.profile(stack));
  return layout;
}

Layout rounded_layout(const Hold& hold, const PatternLp& program, Random& random) {
  Layout layout{hold.ports(), std::vector<std::uint8_t>(hold.stacks() * hold.ports()),
                program.master().splits()};
  std::vector<PatternUse> all = program.master().patterns();
  std::ranges::stable_sort(all, {}, &PatternUse::block);
  for (int index = 0; index < std::ssize(program.problem().blocks); ++index) {
    const Relaxation::Block& block = program.problem().blocks[index];
    const auto [first, last] = std::ranges::equal_range(all, index, {}, &PatternUse::block);
    const std::vector<int> shares = whole_shares({first, last}, block, random);
    std::size_t member = 0;
    for (int pattern = 0; pattern < std::ssize(shares); ++pattern) {
      for (int copy = 0; copy < shares[pattern]; ++copy, ++member) {
        const auto profile = first[pattern].profiles.begin() +
                             (block.alike ? 0 : static_cast<int>(member) * hold.ports());
        std::copy_n(profile, hold.ports(), layout.profile(block.stacks[member]).begin());
      }
    }
  }
  for (int stack = 0; stack < hold.stacks(); ++stack)
    fit_to_hold(hold, stack, layout.profile(stack));
  return layout;
}

}  // namespace restow
