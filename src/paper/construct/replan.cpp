#include "restow/replan.hpp"

#include <algorithm>

#include "paper/construct/plan_builder.hpp"
#include "paper/model/manifest.hpp"
#include "shared/model/actions.hpp"
#include "shared/model/changes.hpp"

namespace restow {
namespace {

/// Makes each old move that is still legal, and fills in the rest as HR1 would.
class Follower {
 public:
  explicit Follower(const Instance& instance)
      : instance_(instance),
        builder_(instance),
        wanted_(instance.containers(), none),
        lifted_in_(instance.containers(), none),
        waiting_(instance.containers()),
        yard_stack_(instance.containers(), none) {}

  Plan follow(const Plan& old) {
    for (int port = 0; port < instance_.legs(); ++port) {
      std::ranges::fill(wanted_, none);
      for (const Move& move : old.ports[port]) {
        if (move.action == Action::lift) lifted_in_[move.container] = port;
        if (puts_aboard(move.action)) wanted_[move.container] = move.to.stack;
      }
      std::vector<Container> cargo = unload(port);
      open_yard(port, cargo);
      reserved_.assign(instance_.ship().stacks, 0);
      for (const Container container : cargo) {
        waiting_[container] = true;
        if (wanted_[container] >= instance_.ship().stacks) wanted_[container] = none;
        if (wanted_[container] >= 0) ++reserved_[wanted_[container]];
      }
      load(old.ports[port], std::move(cargo));
      builder_.sail();
    }
    return builder_.finish();
  }

 private:
  static constexpr int none = -1;

  std::vector<Container> unload(int port) {
    std::vector<Container> lifted;
    for (int stack = 0; stack < instance_.ship().stacks; ++stack) {
      const auto stays = [&](int level) {
        const Container container = builder_.at(stack, level);
        return instance_.destination(container) != port && lifted_in_[container] != port;
      };
      int kept = 0;
      while (kept < std::min(builder_.height(stack), instance_.capacity(stack, port)) &&
             stays(kept))
        ++kept;
      builder_.unload(stack, kept, lifted);
    }
    return lifted;
  }

  void open_yard(int port, std::vector<Container>& cargo) {
    const std::vector<int>& sizes = instance_.yard(port).cargo.stack_sizes;
    for (const Container lifted : cargo) yard_stack_[lifted] = none;
    Container next = instance_.first_container(port);
    yard_.assign(sizes.size(), {});
    for (int stack = 0; stack < std::ssize(sizes); ++stack) {
      for (int count = 0; count < sizes[stack]; ++count) {
        yard_stack_[next] = stack;
        yard_[stack].push_back(next++);
      }
    }
    for (next = instance_.first_container(port); next < instance_.first_container(port + 1); ++next)
      cargo.push_back(next);
  }

  void load(const std::vector<Move>& old, std::vector<Container> cargo) {
    std::vector<Move> digging;
    for (const Move& move : old) {
      if (move.action == Action::relocate) digging.push_back(move);
      if (!puts_aboard(move.action) || !waiting_[move.container]) continue;
      fetch(move.container, digging);
      if (move.action == Action::load) digging.clear();
    }
    std::ranges::stable_sort(cargo, std::greater{},
                             [&](Container container) { return instance_.destination(container); });
    for (const Container container : cargo) {
      if (waiting_[container]) fetch(container, {});
    }
  }

  /// Loads `container`. What lies on it is relocated as in `digging`, or else loaded first.
  void fetch(Container container, const std::vector<Move>& digging) {
    const int from = yard_stack_[container];
    while (from != none && yard_[from].back() != container) {
      const Container top = yard_[from].back();
      const auto move = std::ranges::find(digging, top, &Move::container);
      const int to = move == digging.end() ? none : move->to.stack;
      if (to < 0 || to >= std::ssize(yard_) || to == from ||
          std::ssize(yard_[to]) >= instance_.yard(builder_.port()).tiers) {
        stow(top);
        continue;
      }
      builder_.relocate(top, leave_yard(top), {to, static_cast<int>(yard_[to].size())});
      yard_[to].push_back(top);
      yard_stack_[top] = to;
    }
    stow(container);
  }

  Slot leave_yard(Container container) {
    std::vector<Container>& stack = yard_[yard_stack_[container]];
    stack.pop_back();
    return {yard_stack_[container], static_cast<int>(stack.size())};
  }

  void stow(Container container) {
    int stack = wanted_[container];
    if (stack >= 0) --reserved_[stack];
    if (stack < 0 || room(stack) == 0) stack = choose(instance_.destination(container));
    waiting_[container] = false;
    if (yard_stack_[container] == none) {
      builder_.stow_from_quay(container, stack);
    } else {
      builder_.load(container, leave_yard(container), stack);
    }
  }

  [[nodiscard]] int room(int stack) const {
    return instance_.capacity(stack, builder_.port()) - builder_.height(stack);
  }

  /// HR1's choice, by the container on top, among the stacks whose room is not spoken for.
  [[nodiscard]] int choose(int destination) const {
    int best = none;
    std::tuple<bool, bool, int> best_rank;
    for (int stack = 0; stack < instance_.ship().stacks; ++stack) {
      if (room(stack) == 0) continue;
      const int height = builder_.height(stack);
      const int score =
          height == 0 ? instance_.ports() : instance_.destination(builder_.at(stack, height - 1));
      const std::tuple rank(room(stack) <= reserved_[stack], score < destination,
                            std::abs(score - destination));
      if (best != none && rank >= best_rank) continue;
      best = stack;
      best_rank = rank;
    }
    return best;
  }

  const Instance& instance_;
  PlanBuilder builder_;
  // By container.
  std::vector<int> wanted_;     // its ship stack in the old plan, in this port
  std::vector<int> lifted_in_;  // the latest port where the old plan lifts it
  std::vector<bool> waiting_;
  std::vector<int> yard_stack_;

  std::vector<int> reserved_;  // by ship stack: the waiting containers that want it
  std::vector<std::vector<Container>> yard_;
};

}  // namespace

Replanned replan(const Instance& instance, const Plan& old) {
  const Manifest manifest = manifest_of(instance);
  Replanned changes = find_changes(manifest, old);
  finish_changes(manifest, changes, Follower(instance).follow(changes.plan));
  return changes;
}

}  // namespace restow
