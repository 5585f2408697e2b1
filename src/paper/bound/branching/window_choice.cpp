#include "paper/bound/branching/window_choice.hpp"

#include <cmath>
#include <utility>

namespace restow {
namespace {

constexpr double least_gain = 0.01;  // so that a gain on one side only still counts
constexpr double untried = 1000;
constexpr double margin = 1.01;  // a fork must beat the best by more than rounding

/// A fork is good if both sides gain.
double score(const std::array<double, 2>& gains) {
  return std::max(gains[0], least_gain) * std::max(gains[1], least_gain);
}

}  // namespace

void BranchingHistory::note(int window, int side, double gain) {
  for (Gains* gains : {&gains_[2 * window + side], &all_}) {
    gains->sum += gain;
    ++gains->count;
  }
}

std::optional<double> BranchingHistory::mean(int window, int side) const {
  const auto found = gains_.find(2 * window + side);
  if (found == gains_.end()) return std::nullopt;
  return found->second.sum / found->second.count;
}

WindowChoice::WindowChoice(const WindowCounts& counts, BranchingHistory& history)
    : history_(history) {
  for (const auto& [window, stacks, tiers] : counts.fractions()) {
    const auto fewer = static_cast<int>(stacks);
    Fork fork{{{{window, -1, fewer}, {window, 1, fewer + 1}}},
              {stacks - fewer, fewer + 1 - stacks},
              {untried, untried}};
    // The nearer side goes first: it is the likelier to gain nothing, and so to end the trial.
    if (fork.moved[1] < fork.moved[0]) {
      std::swap(fork.branches[0], fork.branches[1]);
      std::swap(fork.moved[0], fork.moved[1]);
    }
    // Without a history, many tiers and few ports promise most.
    const double guess = history.mean() * std::sqrt(tiers / (window.last - window.first + 1.0));
    fork.promise = 1;
    for (const int side : {0, 1}) {
      const auto mean = history.mean(counts.index(window), fork.branches[side].sign > 0 ? 1 : 0);
      fork.promise *= std::max(mean.value_or(guess), least_gain / 10) * fork.moved[side];
    }
    forks_.push_back(fork);
  }
  std::ranges::stable_sort(forks_, std::greater{}, &Fork::promise);
}

bool WindowChoice::may_win(const Fork& fork) const {
  return best_ == nullptr || score(fork.gains) > margin * score(best_->gains);
}

std::optional<Branch> WindowChoice::next_trial() {
  for (; current_ < forks_.size(); ++current_, sides_done_ = 0) {
    const Fork& fork = forks_[current_];
    if (!may_win(fork)) continue;
    while (sides_done_ < 2 && fork.gains[sides_done_] < least_gain) ++sides_done_;
    if (sides_done_ < 2) return fork.branches[sides_done_];
    best_ = &fork;
  }
  return std::nullopt;
}

void WindowChoice::note(double gain, const WindowCounts& counts) {
  Fork& tried = forks_[current_];
  const Branch& branch = tried.branches[sides_done_];
  history_.note(counts.index(branch.window), branch.sign > 0 ? 1 : 0,
                gain / tried.moved[sides_done_]);
  tried.gains[sides_done_] = gain;
  if (++sides_done_ == 2 && may_win(tried)) best_ = &tried;
  for (Fork& fork : std::span(forks_).subspan(current_ + 1)) {
    for (const int side : {0, 1}) {
      const auto& [window, sign, stacks] = fork.branches[side];
      if (sign * (counts[window] - stacks) > -WindowCounts::tolerance)
        fork.gains[side] = std::min(fork.gains[side], gain);
    }
  }
}

}  // namespace restow
