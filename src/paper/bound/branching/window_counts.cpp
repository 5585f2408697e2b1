#include "paper/bound/branching/window_counts.hpp"

#include <cmath>
#include <numeric>

namespace restow {

WindowCounts::WindowCounts(const Relaxation& problem, std::span<const PatternUse> patterns)
    : ports_(problem.ports), tiers_(problem.instance.ship().tiers), counts_(index({0, ports_, 0})) {
  // First the changes from one tier to the next, and then their running sums.
  for (const PatternUse& use : patterns) {
    const std::uint8_t* profile = use.profiles.data();
    for (const int stack : problem.blocks[use.block].members()) {
      const int floor = problem.instance.floor(stack);
      for (int first = 1; first + 1 < ports_; ++first) {
        for (int last = first, kept = profile[last]; kept > 0;
             kept = std::min<int>(kept, profile[++last])) {
          counts_[index({floor, first, last})] += use.copies;
          counts_[index({floor + kept, first, last})] -= use.copies;
        }
      }
      profile += ports_;
    }
  }
  for (auto lowest = counts_.begin(); lowest != counts_.end(); lowest += tiers_ + 1)
    std::partial_sum(lowest, lowest + tiers_, lowest);
}

std::vector<WindowCounts::Fraction> WindowCounts::fractions() const {
  std::vector<Fraction> found;
  for_each_segment(ports_ - 1, [&](int before, int last) {
    const double* counts = &counts_[index({0, before + 1, last})];
    for (int low = 0, end = 0; low < tiers_; low = end) {
      while (end < tiers_ && std::abs(counts[end] - counts[low]) < tolerance / 2) ++end;
      const int middle = (low + end - 1) / 2;
      if (std::abs(counts[middle] - std::round(counts[middle])) > tolerance)
        found.push_back({{middle, before + 1, last}, counts[middle], end - low});
    }
  });
  return found;
}

}  // namespace restow
