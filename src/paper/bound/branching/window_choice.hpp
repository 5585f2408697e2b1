#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "paper/bound/branching/window_counts.hpp"

namespace restow {

/// What branching on each window has gained so far, for each stack that it moved.
class BranchingHistory {
 public:
  void note(int window, int side, double gain);
  [[nodiscard]] std::optional<double> mean(int window, int side) const;
  /// Of all windows.
  [[nodiscard]] double mean() const { return all_.count > 0 ? all_.sum / all_.count : 1; }

 private:
  struct Gains {
    double sum = 0;
    int count = 0;
  };
  std::unordered_map<int, Gains> gains_;
  Gains all_;
};

/// Chooses the window to branch on by trying branches out, those with the best history first.
///
/// The program has many optima, so most branches gain nothing. But the solution of one trial keeps
/// to many other branches as well, which therefore cannot gain more; few need a trial of their own.
class WindowChoice {
 public:
  /// A window's two branches, and what the program gains on each: exactly, once tried.
  struct Fork {
    std::array<Branch, 2> branches;
    std::array<double, 2> moved;  // stacks
    std::array<double, 2> gains;  // at most
    double promise = 0;
  };

  WindowChoice(const WindowCounts& counts, BranchingHistory& history);

  /// The next branch to try, if any is worth it.
  [[nodiscard]] std::optional<Branch> next_trial();
  /// The result of the trial: its gain, and its solution's counts.
  void note(double gain, const WindowCounts& counts);
  /// Of the forks whose trials are complete; none if there is no fraction.
  [[nodiscard]] const Fork* best() const { return best_; }

 private:
  [[nodiscard]] bool may_win(const Fork& fork) const;

  BranchingHistory& history_;
  std::vector<Fork> forks_;
  std::size_t current_ = 0;
  int sides_done_ = 0;  // of the current fork
  const Fork* best_ = nullptr;
};

}  // namespace restow
