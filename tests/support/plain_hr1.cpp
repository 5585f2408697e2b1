#include "support/plain_hr1.hpp"

#include <algorithm>
#include <numeric>

namespace restow::test {
namespace {

using Stacks = std::vector<std::vector<Container>>;

Stacks stacks_of(const std::vector<int>& sizes, Container next) {
  Stacks stacks;
  for (const int size : sizes) {
    std::vector<Container>& stack = stacks.emplace_back(size);
    std::iota(stack.begin(), stack.end(), next);
    next += size;
  }
  return stacks;
}

class PlainPass {
 public:
  PlainPass(const Instance& instance, Plan* plan)
      : instance_(instance), plan_(plan), ship_(stacks_of(instance.onboard().stack_sizes, 0)) {
    ship_.resize(instance.ship().stacks);
    scores_.resize(ship_.size());
  }

  std::int64_t run() {
    std::int64_t lifts = 0;
    for (port_ = 0; port_ < instance_.ports(); ++port_) {
      std::vector<Container> lifted = unload();
      lifts += std::ssize(lifted);
      std::ranges::stable_sort(lifted, std::greater{},
                               [&](Container c) { return instance_.destination(c); });
      for (const Container container : lifted) place(Action::reload, container, {});
      if (port_ < instance_.legs()) load_yard();
    }
    return lifts;
  }

 private:
  static constexpr int closed = -1;

  void note(const Move& move) {
    if (plan_ != nullptr) plan_->ports[port_].push_back(move);
  }

  int capacity(int stack) const {
    return port_ < instance_.legs() ? instance_.capacity(stack, port_) : 0;
  }
  int top_tier(int stack) const {
    return instance_.floor(stack) + static_cast<int>(ship_[stack].size()) - 1;
  }

  std::vector<Container> unload() {
    std::vector<Container> lifted;
    const auto due = [&](Container container) { return instance_.destination(container) == port_; };
    for (int index = 0; index < std::ssize(ship_); ++index) {
      std::vector<Container>& stack = ship_[index];
      const auto kept = std::min<std::ptrdiff_t>(std::ranges::find_if(stack, due) - stack.begin(),
                                                 capacity(index));
      for (; std::ssize(stack) > kept; stack.pop_back()) {
        note({due(stack.back()) ? Action::discharge : Action::lift,
              stack.back(),
              {index, top_tier(index)},
              {}});
        if (!due(stack.back())) lifted.push_back(stack.back());
      }
      int score = instance_.ports();
      for (const Container container : stack)
        score = std::min(score, instance_.destination(container));
      scores_[index] = std::ssize(stack) < capacity(index) ? score : closed;
    }
    return lifted;
  }

  void load_yard() {
    const Yard& given = instance_.yard(port_);
    const std::size_t count = given.cargo.destinations.size();
    Stacks yard = stacks_of(given.loose() ? std::vector<int>(count, 1) : given.cargo.stack_sizes,
                            instance_.first_container(port_));
    const auto top_of = [&](const std::vector<Container>& stack) {
      return stack.empty() ? -1 : instance_.destination(stack.back());
    };
    std::vector<int> tops(yard.size());
    std::ranges::transform(yard, tops.begin(), top_of);
    for (std::size_t loaded = 0; loaded < count; ++loaded) {
      int from = 0;
      int farthest = -1;
      for (int index = 0; index < std::ssize(tops); ++index) {
        if (tops[index] > farthest) {
          farthest = tops[index];
          from = index;
        }
      }
      const Container container = yard[from].back();
      yard[from].pop_back();
      tops[from] = top_of(yard[from]);
      place(Action::load, container,
            given.loose() ? Slot{} : Slot{from, static_cast<int>(yard[from].size())});
    }
  }

  void place(Action action, Container container, Slot from) {
    const int destination = instance_.destination(container);
    int tightest = -1;
    int smallest = instance_.ports() + 1;
    int latest = -1;
    int largest = closed;
    for (int index = 0; index < std::ssize(scores_); ++index) {
      const int score = scores_[index];
      if (score >= destination && score < smallest) {
        smallest = score;
        tightest = index;
      }
      if (score > largest) {
        largest = score;
        latest = index;
      }
    }
    const int chosen = tightest >= 0 ? tightest : latest;
    ship_[chosen].push_back(container);
    scores_[chosen] = std::ssize(ship_[chosen]) < capacity(chosen)
                          ? std::min(scores_[chosen], destination)
                          : closed;
    note({action, container, from, {chosen, top_tier(chosen)}});
  }

  const Instance& instance_;
  Plan* plan_;
  Stacks ship_;
  std::vector<int> scores_;
  int port_ = 0;
};

}  // namespace

Plan plain_hr1(const Instance& instance) {
  Plan plan{.ports = std::vector<std::vector<Move>>(instance.ports()), .instance = instance.name()};
  PlainPass(instance, &plan).run();
  return plan;
}

std::int64_t plain_hr1_cost(const Instance& instance) {
  return PlainPass(instance, nullptr).run();
}

}  // namespace restow::test
