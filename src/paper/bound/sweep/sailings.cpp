#include "paper/bound/sweep/sailings.hpp"

namespace restow {

bool Sailings::for_each(const Tail& tail, const Departure& arrived, int port, int lifts,
                        const Visit& visit) {
  tail_ = &tail;
  visit_ = &visit;
  arrived_ = &arrived;
  port_ = port;
  credits_.clear();
  for (std::size_t at = tail.first_credit(); at < arrived.size(); at += 2)
    credits_.push_back({arrived[at], arrived[at + 1]});
  surpluses_.resize(tail.group_of(port));
  cuts_.reset(tail, arrived, port - 1);
  return cuts_.for_each(cuts_.add_due(port) + lifts, [&] {
    for (int group = 0; group < std::ssize(surpluses_); ++group)
      surpluses_[group] = cuts_.surplus(group);
    return settle();
  });
}

bool Sailings::settle() {
  int group = static_cast<int>(surpluses_.size()) - 1;
  while (group >= 0 && surpluses_[group] >= 0) --group;
  return group < 0 ? sail() : follow(group);
}

// A group never passes a container on while it has a spare cell: the credits that this leaves can
// do all that a longer way would have left.
bool Sailings::follow(int group) {
  const Credit* tried = nullptr;
  for (Credit& credit : credits_) {
    if (credit.used || credit.from != group || (tried != nullptr && tried->to == credit.to))
      continue;
    tried = &credit;
    credit.used = true;
    ++surpluses_[group];
    --surpluses_[credit.to];
    splits_.push_back({tail_->port_of(group), tail_->port_of(credit.to), port_, 1});
    const bool stop = settle();
    splits_.pop_back();
    ++surpluses_[credit.to];
    --surpluses_[group];
    credit.used = false;
    if (stop) return true;
  }
  return false;
}

bool Sailings::sail() {
  const auto loaded = static_cast<char>(tail_->group_of(port_));
  departure_.assign(*arrived_, 0, tail_->first_credit());
  for (int stack = 0; stack < tail_->stacks(); ++stack) {
    char* cells = &departure_[tail_->cell(stack, 0)];
    std::fill(cells + cuts_.kept(stack), cells + tail_->capacity(stack, port_ - 1), 0);
    std::fill(cells + cuts_.kept(stack), cells + tail_->capacity(stack, port_), loaded);
  }
  for (const Credit& credit : credits_) {
    if (!credit.used) departure_ += {static_cast<char>(credit.from), static_cast<char>(credit.to)};
  }
  for (int group = 0; group < std::ssize(surpluses_); ++group) {
    for (int lift = 0; lift < surpluses_[group]; ++lift)
      departure_ += {static_cast<char>(group), loaded};
  }
  return (*visit_)(departure_, splits_);
}

}  // namespace restow
