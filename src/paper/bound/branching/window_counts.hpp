#pragma once

#include <span>
#include <vector>

#include "paper/bound/guide.hpp"
#include "paper/bound/program/branch.hpp"

namespace restow {

/// The stacks that a solution of the linear program has in each window.
class WindowCounts {
 public:
  /// A window with a fraction in it, which `tiers` adjoining tiers share.
  struct Fraction {
    Window window;
    double stacks;
    int tiers;
  };
  /// A count this near to a whole number is taken for it.
  static constexpr double tolerance = 1e-4;

  WindowCounts(const Relaxation& problem, std::span<const PatternUse> patterns);

  [[nodiscard]] double operator[](const Window& window) const { return counts_[index(window)]; }
  [[nodiscard]] int index(const Window& window) const {
    return (window.first * ports_ + window.last) * (tiers_ + 1) + window.tier;
  }

  /// Of adjoining tiers with one count, only the middle one is listed.
  [[nodiscard]] std::vector<Fraction> fractions() const;

 private:
  int ports_;
  int tiers_;
  std::vector<double> counts_;
};

}  // namespace restow
