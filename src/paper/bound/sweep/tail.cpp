#include "paper/bound/sweep/tail.hpp"

#include <algorithm>

namespace restow {

Tail::Tail(const Relaxation& problem, int first)
    : problem_(&problem), first_(first), group_of_port_0_(first == arrival ? ports() : -first) {
  static_assert(2 * limits::ports <= 128, "a group must fit a char");
  const Instance& instance = problem.instance;
  due_.assign(ports(), std::vector<int>(group_of(ports())));
  for (const std::span<const Port> cargo : problem.aboard) {
    capacities_.push_back(static_cast<int>(cargo.size()));
    for (const Port destination : cargo) ++due_[destination][first == arrival ? destination : 0];
  }
  for (int leg = 0; leg < instance.legs(); ++leg) {
    const int group = group_of(std::max(leg, first));
    for (int to = leg + 1; to < ports(); ++to) due_[to][group] += problem.demand(leg, to);
    due_[leg + 1][group] -= instance.load(leg);
    for (int stack = 0; stack < stacks(); ++stack) {
      capacities_.push_back(instance.capacity(stack, leg));
      due_[leg + 1][group] += capacities_.back();
    }
  }
  capacities_.resize(capacities_.size() + stacks());  // no room after the last port

  row_size_ += std::ranges::max(capacities_);
  start_.resize(first_credit());
  for (int stack = 0; stack < stacks(); ++stack) {
    int kind = 0;
    while (instance.floor(kind) != instance.floor(stack) ||
           instance.ceiling(kind) != instance.ceiling(stack))
      ++kind;
    start_[stack * row_size_] = static_cast<char>(kind);
    if (first == arrival) std::ranges::copy(problem.aboard[stack], &start_[cell(stack, 0)]);
  }
}

}  // namespace restow
