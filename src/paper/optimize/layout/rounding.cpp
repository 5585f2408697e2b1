#include "paper/optimize/layout/rounding.hpp"

#include <algorithm>
#include <cmath>

namespace restow {
namespace {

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

Layout rounded_layout(const ShipSpace& space, const Relaxation& problem, const Guide& guide,
                      Random& random) {
  Layout layout(space);
  layout.splits = guide.splits;
  std::vector<PatternUse> all = guide.patterns;
  std::ranges::stable_sort(all, {}, &PatternUse::block);
  for (int index = 0; index < std::ssize(problem.blocks); ++index) {
    const Relaxation::Block& block = problem.blocks[index];
    const auto [first, last] = std::ranges::equal_range(all, index, {}, &PatternUse::block);
    const std::vector<int> shares = whole_shares({first, last}, block, random);
    std::size_t member = 0;
    for (int pattern = 0; pattern < std::ssize(shares); ++pattern) {
      for (int copy = 0; copy < shares[pattern]; ++copy, ++member) {
        const auto profile = first[pattern].profiles.begin() +
                             (block.alike ? 0 : static_cast<int>(member) * space.ports());
        std::copy_n(profile, space.ports(), layout.profile(block.stacks[member]).begin());
      }
    }
  }
  layout.fit_to(space);
  return layout;
}

}  // namespace restow
