#include "support/random_plan.hpp"

#include <algorithm>

#include "paper/construct/plan_builder.hpp"
#include "paper/optimize/yard/yard_state.hpp"
#include "restow/random.hpp"

namespace restow::test {
namespace {

class RandomPlanner {
 public:
  RandomPlanner(const Instance& instance, std::uint64_t seed)
      : instance_(instance), builder_(instance), random_(seed) {}

  Plan make() {
    for (port_ = 0; port_ < instance_.legs(); ++port_) {
      unload();
      yard_.reset(instance_.yard(port_));
      while (!quay_.empty() || yard_.present() != 0) {
        if (quay_.empty() || (yard_.present() != 0 && random_.below(2) == 0)) {
          load();
        } else {
          std::swap(quay_.back(), quay_[random_.below(static_cast<int>(quay_.size()))]);
          builder_.stow_from_quay(quay_.back(), open_stack());
          quay_.pop_back();
        }
      }
      builder_.sail();
    }
    return builder_.finish();
  }

 private:
  template <class Predicate>
  int draw_until(int count, Predicate wanted) {
    int drawn = random_.below(count);
    while (!wanted(drawn)) drawn = random_.below(count);
    return drawn;
  }

  int open_stack() {
    return draw_until(instance_.ship().stacks, [&](int stack) {
      return builder_.height(stack) < instance_.capacity(stack, port_);
    });
  }

  void unload() {
    for (int stack = 0; stack < instance_.ship().stacks; ++stack) {
      const int most = std::min(builder_.height(stack), instance_.capacity(stack, port_));
      int kept = 0;
      while (kept < most && instance_.destination(builder_.at(stack, kept)) != port_ &&
             random_.below(6) > 0)
        ++kept;
      builder_.unload(stack, kept, quay_);
    }
    for (Container loose = instance_.first_container(port_);
         instance_.yard(port_).loose() && loose < instance_.first_container(port_ + 1); ++loose) {
      quay_.push_back(loose);
    }
  }

  void load() {
    const Container first = instance_.first_container(port_);
    const int from = draw_until(yard_.stacks(), [&](int stack) { return yard_.height(stack) > 0; });
    while (yard_.height(from) > 1 && yard_.room_outside(from) > 0 && random_.below(2) == 0) {
      const int to = draw_until(yard_.stacks(),
                                [&](int stack) { return stack != from && yard_.room(stack) > 0; });
      const Container moved = first + yard_.relocate(from, to);
      builder_.relocate(moved, {from, yard_.height(from)}, {to, yard_.height(to) - 1});
    }
    const Container loaded = first + yard_.take(from);
    builder_.load(loaded, {from, yard_.height(from)}, open_stack());
  }

  const Instance& instance_;
  PlanBuilder builder_;
  Random random_;
  int port_ = 0;
  YardState yard_;
  std::vector<Container> quay_;
};

}  // namespace

Plan random_plan(const Instance& instance, std::uint64_t seed) {
  return RandomPlanner(instance, seed).make();
}

}  // namespace restow::test
