#include "paper/bound/sweep/cuts.hpp"

namespace restow {

void Cuts::reset(const Tail& tail, const Departure& departure, int leg) {
  tail_ = &tail;
  group_count_ = tail.group_of(leg + 1);
  stack_count_ = tail.stacks();
  lacking_ = 0;
  std::fill_n(groups_.begin(), group_count_, Group{});
  for (std::size_t at = tail.first_credit(); at < departure.size(); at += 2) {
    Group& from = groups_[static_cast<std::uint8_t>(departure[at])];
    from.slack = from.may_stay = ++from.out;
    ++groups_[static_cast<std::uint8_t>(departure[at + 1])].in;
  }
  for (int index = stack_count_ - 1, above = 0; index >= 0; --index) {
    const int height = tail.capacity(index, leg);
    Stack& stack = stacks_[index];
    stack = {&departure[tail.cell(index, 0)], height,
             std::min(height, tail.capacity(index, leg + 1)), index - 1, above};
    while (stack.twin >= 0 && tail.row(departure, stack.twin) != tail.row(departure, index))
      --stack.twin;
    for (int level = 0; level < height; ++level) ++group_at(stack, level).may_stay;
    above += height;
    work_ += height + 1;
  }
}

int Cuts::add_due(int port) {
  const std::span<const int> due = tail_->due(port);
  int added = 0;
  lacking_ = 0;
  for (int group = 0; group < group_count_; ++group) {
    groups_[group].slack -= due[group];
    groups_[group].may_stay -= due[group];
    lacking_ += std::max(0, -groups_[group].slack);
    added += due[group];
  }
  work_ += group_count_;
  return added;
}

bool Cuts::credits_suffice() const {
  for (int group = 0, spare = 0; group < group_count_; ++group) {
    spare += groups_[group].slack - groups_[group].in;
    if (groups_[group].slack < 0 || spare < 0) return false;
  }
  return true;
}

bool Cuts::can_free_with(int cells) {
  auto suffices = [&] { return lacking_ == 0 && credits_suffice(); };
  return walk<false>(0, cells, suffices);
}

}  // namespace restow
