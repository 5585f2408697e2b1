#include "restow/check.hpp"

#include <fmt/core.h>

#include "paper/model/manifest.hpp"
#include "shared/model/checker/replay.hpp"

namespace restow {
namespace {

class GridReplay final : public Replay {
 public:
  GridReplay(const Instance& instance, const Plan& plan)
      : Replay(manifest_of(instance), plan), instance_(instance) {
    std::vector<Piles::Pile> stacks(instance.ship().stacks);
    for (int stack = 0; stack < instance.ship().stacks; ++stack)
      stacks[stack] = {.next_tier = instance.floor(stack), .ceiling = instance.ceiling(stack)};
    ship_.reset(std::move(stacks));
    set_out(instance.onboard(), 0, ship_, Whereabouts::ship);
  }

 private:
  void set_out(const Cargo& cargo, Container next, Piles& piles, Whereabouts where) {
    for (int index = 0; index < std::ssize(cargo.destinations); ++index)
      appear(next + index, where);
    for (int stack = 0; stack < std::ssize(cargo.stack_sizes); ++stack) {
      for (int count = 0; count < cargo.stack_sizes[stack]; ++count) piles.push(stack, next++);
    }
  }

  void arrive() override {
    if (port() == instance_.legs()) return;
    const Yard& here = instance_.yard(port());
    yard().reset(std::vector<Piles::Pile>(here.cargo.stack_sizes.size(), {.ceiling = here.tiers}));
    set_out(here.cargo, instance_.first_container(port()), yard(),
            here.loose() ? Whereabouts::loose : Whereabouts::yard);
  }

  void take(const Move& move, Half /*half*/) override { ship_.take(move); }
  void put(const Move& move, Half /*half*/) override { ship_.put(move); }

  void leave_behind(Container container, Whereabouts where) override {
    throw BrokenRule(
        ViolationCode::left_behind,
        where == Whereabouts::quay ? "it was left on the quay" : "it was left in the yard",
        container);
  }

  void depart() override {
    if (port() == instance_.legs()) return;
    const int limit = instance_.height_limit(port());
    for (std::size_t stack = 0; stack < ship_.all().size(); ++stack) {
      const Piles::Pile& pile = ship_.all()[stack];
      if (pile.top == nothing || pile.next_tier <= limit) continue;
      throw BrokenRule(
          ViolationCode::height_limit,
          fmt::format("it is at tier {} of ship stack {}, above the height limit of {}",
                      pile.next_tier, stack + 1, limit),
          pile.top);
    }
  }

  const Instance& instance_;
  Piles ship_{manifest(), "ship"};
};

}  // namespace

std::optional<Violation> check(const Instance& instance, const Plan& plan) {
  return GridReplay(instance, plan).run();
}

}  // namespace restow
