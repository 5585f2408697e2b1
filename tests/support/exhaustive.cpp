#include "support/exhaustive.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>
#include <string>
#include <unordered_set>
#include <utility>

namespace restow::test {
namespace {

/// Stacks are strings of destinations, bottom first.
struct State {
  int port = 0;
  bool loading = false;
  int digging = -1;
  std::vector<std::string> ship{};
  std::vector<std::string> yard{};
  std::string ashore{};  // lifted or loose, sorted

  /// Differs between any two states.
  std::string key() const {
    std::string text{static_cast<char>(port), loading ? 'L' : 'U', static_cast<char>(digging)};
    for (const std::string& stack : ship) text.append(stack) += '|';
    for (const std::string& stack : yard) text.append(stack) += '|';
    return text.append(ashore);
  }
};

std::vector<std::string> stacks_of(const Cargo& cargo) {
  std::vector<std::string> stacks;
  auto next = cargo.destinations.begin();
  for (const int size : cargo.stack_sizes) {
    stacks.emplace_back(next, next + size);
    next += size;
  }
  return stacks;
}

char pop(std::string& stack) {
  const char top = stack.back();
  stack.pop_back();
  return top;
}

class Search {
 public:
  Search(const Instance& instance, bool relocating)
      : instance_(instance), relocating_(relocating) {}

  int run() {
    State start{.ship = stacks_of(instance_.onboard())};
    start.ship.resize(instance_.ship().stacks);
    arrive(start);
    open_.emplace_back(0, start);
    while (!open_.empty()) {
      const auto [cost, state] = std::move(open_.front());
      open_.pop_front();
      if (state.port == instance_.legs()) return cost;
      if (!seen_.insert(state.key()).second) continue;
      cost_ = cost;
      if (state.loading) {
        load(state);
      } else {
        unload(state);
      }
    }
    throw std::logic_error("a valid instance has no plan");
  }

 private:
  void arrive(State& state) const {
    state.loading = false;
    if (state.port == instance_.legs()) return;
    const Yard& yard = instance_.yard(state.port);
    state.yard = stacks_of(yard.cargo);
    if (yard.loose())
      state.ashore.assign(yard.cargo.destinations.begin(), yard.cargo.destinations.end());
  }

  void reach(State state, bool relocation) {
    std::ranges::sort(state.ashore);
    if (seen_.contains(state.key())) return;
    if (relocation) {
      open_.emplace_back(cost_ + 1, std::move(state));
    } else {
      open_.emplace_front(cost_, std::move(state));
    }
  }

  void unload(const State& state) {
    bool done = true;
    for (int stack = 0; stack < std::ssize(state.ship); ++stack) {
      if (state.ship[stack].empty()) continue;
      done = done && state.ship[stack].find(static_cast<char>(state.port)) == std::string::npos &&
             std::ssize(state.ship[stack]) <= instance_.capacity(stack, state.port);
      State next = state;
      const char top = pop(next.ship[stack]);
      if (top != state.port) next.ashore += top;
      reach(std::move(next), top != state.port);
    }
    State next = state;
    next.loading = true;
    if (done) reach(std::move(next), false);
  }

  void stow(const State& state, char container) {
    for (int stack = 0; stack < std::ssize(state.ship); ++stack) {
      if (std::ssize(state.ship[stack]) == instance_.capacity(stack, state.port)) continue;
      State next = state;
      next.ship[stack] += container;
      reach(std::move(next), false);
    }
  }

  void load(const State& state) {
    if (state.ashore.empty() && std::ranges::all_of(state.yard, &std::string::empty)) {
      State next = state;
      ++next.port;
      arrive(next);
      reach(std::move(next), false);
    }
    for (std::size_t index = 0; index < state.ashore.size(); ++index) {
      State next = state;
      next.ashore.erase(index, 1);
      stow(next, state.ashore[index]);
    }
    for (int from = 0; from < std::ssize(state.yard); ++from) {
      if (state.yard[from].empty() || (state.digging >= 0 && state.digging != from)) continue;
      State taken = state;
      const char top = pop(taken.yard[from]);
      taken.digging = -1;
      stow(taken, top);
      for (int to = 0; relocating_ && !taken.yard[from].empty() && to < std::ssize(state.yard);
           ++to) {
        if (to == from || std::ssize(state.yard[to]) == instance_.yard(state.port).tiers) continue;
        State next = taken;
        next.yard[to] += top;
        next.digging = from;
        reach(std::move(next), true);
      }
    }
  }

  const Instance& instance_;
  bool relocating_;
  int cost_ = 0;
  std::deque<std::pair<int, State>> open_;  // cheapest first
  std::unordered_set<std::string> seen_;
};

}  // namespace

int exhaustive_optimum(const Instance& instance, bool allow_yard_relocations) {
  return Search(instance, allow_yard_relocations).run();
}

}  // namespace restow::test
