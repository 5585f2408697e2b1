#include "vessel/construct/stowage/needs.hpp"

#include <algorithm>
#include <utility>

namespace restow::vessel {

Needs::Needs(const Instance& instance, std::vector<std::vector<const Ride*>> rides)
    : instance_(&instance), rides_(std::move(rides)), unfinished_holds_(instance.covers()) {
  for (const int stack : instance.upwards()) {
    if (rides_[stack].empty()) continue;
    std::ranges::reverse(rides_[stack]);
    unfinished_.push_back(stack);
    for (const int cover : instance.covers_above(stack)) ++unfinished_holds_[cover];
  }
}

void Needs::drop_next(int stack) {
  rides_[stack].pop_back();
  if (!rides_[stack].empty()) return;
  for (const int cover : instance_->covers_above(stack)) --unfinished_holds_[cover];
}

void Needs::tidy() {
  std::erase_if(unfinished_, [&](int stack) { return rides_[stack].empty(); });
}

bool Needs::is_open(int stack) const {
  return !rides_[stack].empty() &&
         std::ranges::all_of(instance_->covers_below(stack),
                             [&](int cover) { return unfinished_holds_[cover] == 0; });
}

double Needs::waiting_for(int stack) const {
  auto waiting = static_cast<double>(rides_[stack].size());
  for (const int cover : instance_->covers_above(stack)) {
    for (const int deck : instance_->deck(cover))
      waiting += static_cast<double>(rides_[deck].size()) / unfinished_holds_[cover];
  }
  return waiting;
}

std::vector<int> Needs::gates() const {
  const auto needs_in = [&](std::span<const int> stacks) {
    std::size_t sum = 0;
    for (const int stack : stacks) sum += rides_[stack].size();
    return sum;
  };
  std::vector<std::pair<std::size_t, int>> covers;
  for (int cover = 0; cover < instance_->covers(); ++cover) {
    if (needs_in(instance_->deck(cover)) > 0)
      covers.emplace_back(needs_in(instance_->hold(cover)), cover);
  }
  std::ranges::sort(covers);
  std::vector<int> gates;
  std::vector<bool> listed(instance_->stacks());
  for (const auto& [needed, cover] : covers) {
    for (const int stack : instance_->hold(cover)) {
      if (!rides_[stack].empty() && !listed[stack]) gates.push_back(stack);
      listed[stack] = true;
    }
  }
  return gates;
}

}  // namespace restow::vessel
