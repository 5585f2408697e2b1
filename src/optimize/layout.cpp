#include "optimize/layout.hpp"

#include <cmath>

namespace restow {
namespace {

/// Lowers the profile wherever the hold, or the cargo aboard, does not let it stand.
void make_legal(const Hold& hold, int stack, std::span<std::uint8_t> profile) {
  for (int port = 0; port < hold.ports(); ++port) {
    profile[port] =
        static_cast<std::uint8_t>(std::min<int>(profile[port], hold.headroom(stack, port)));
  }
  for (int level = 0; level < std::ssize(hold.aboard(stack)); ++level) {
    const int destination = hold.aboard(stack)[level];
    if (next_cut(profile, level, 0) > destination)
      profile[destination] = static_cast<std::uint8_t>(level);
  }
}

/// How many stacks each pattern gets: its whole copies, and one more for some, drawn by their
/// remainders.
std::vector<int> whole_copies(const std::vector<PatternUse>& patterns, const Relaxation& problem,
                              Random& random) {
  constexpr double rounding_noise = 0.5;  // varies the starts, but a remainder near 1 still wins
  std::vector<int> copies;
  std::vector<int> unassigned;
  for (const Relaxation::Shape& shape : problem.shapes)
    unassigned.push_back(static_cast<int>(shape.stacks.size()));
  std::vector<std::pair<double, int>> remainders;
  for (const PatternUse& use : patterns) {
    const double remainder = use.copies - std::floor(use.copies);
    remainders.emplace_back(rounding_noise * random.fraction() - remainder,
                            static_cast<int>(copies.size()));
    copies.push_back(std::min(static_cast<int>(use.copies), unassigned[use.shape]));
    unassigned[use.shape] -= copies.back();
  }
  std::ranges::sort(remainders);
  for (const auto& [remainder, pattern] : remainders) {
    if (unassigned[patterns[pattern].shape] == 0) continue;
    --unassigned[patterns[pattern].shape];
    ++copies[pattern];
  }
  return copies;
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
    make_legal(hold, stack, layout.profile(stack));
  return layout;
}

Layout rounded_layout(const Hold& hold, const PatternLp& program, Random& random) {
  Layout layout{hold.ports(), std::vector<std::uint8_t>(hold.stacks() * hold.ports()),
                program.master().splits()};
  const Relaxation& problem = program.problem();
  const std::vector<PatternUse> patterns = program.master().patterns();
  const std::vector<int> copies = whole_copies(patterns, problem, random);
  std::vector<std::size_t> filled(problem.shapes.size());
  for (std::size_t pattern = 0; pattern < patterns.size(); ++pattern) {
    const int shape = patterns[pattern].shape;
    for (int copy = 0; copy < copies[pattern]; ++copy) {
      const int stack = problem.shapes[shape].stacks[filled[shape]++];
      std::ranges::copy(patterns[pattern].profile, layout.profile(stack).begin());
    }
  }
  for (int stack = 0; stack < hold.stacks(); ++stack) {
    layout.profile(stack)[0] = UINT8_MAX;
    make_legal(hold, stack, layout.profile(stack));
  }
  return layout;
}

}  // namespace restow
