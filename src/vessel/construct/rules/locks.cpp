#include "vessel/construct/rules/locks.hpp"

#include "vessel/construct/rules/precedence.hpp"

namespace restow::vessel {
namespace {

class LockServer {
 public:
  explicit LockServer(PortCall& call) : call_(call), cargo_(free_cargo(call)) {}

  void serve(Container container) {
    const Box& box = call_.instance().box(container);
    const int stack = box.slot.stack;
    for (const int column : columns_of(box.slot_half)) {
      while (call_.ship().load(stack).tiers[column] < box.slot.tier) {
        if (!prop(stack, column, box)) return;
      }
    }
    dig_and_stow(container, stack, box.slot_half);
  }

  /// Fills the half beside each 20 ft that is alone.
  void pair_up(int stack) {
    const auto& tiers = call_.ship().load(stack).tiers;
    while (call_.instance().stack(stack).halves == 2 && tiers[0] != tiers[1]) {
      if (!prop(stack, tiers[0] < tiers[1] ? 0 : 1, Box{.length = 20})) return;
    }
  }

 private:
  bool dig_and_stow(Container container, int stack, Half half) {
    if (!call_.fits(call_.instance().gist(container), stack, half) || !call_.dig_out(container))
      return false;
    call_.stow(call_.instance().gist(container), stack, half);
    return true;
  }

  /// Raises the column by a container that can bear `above`, if possible of its length, and
  /// uncovered.
  bool prop(int stack, int column, const Box& above) {
    const Half side = column == 0 ? Half::fore : Half::aft;
    for (const auto& [length, digs] :
         {std::pair(above.length, false), {above.length, true}, {20, false}, {20, true}}) {
      for (const Container container : cargo_) {
        call_.keep_time();
        if (!call_.wants(container) || digs != (call_.quayside().blockers(container) > 0)) continue;
        const Box& box = call_.instance().box(container);
        const Half half = box.length == 40 ? Half::both : side;
        if (box.stackable && box.length == length &&
            is_in_order(above.weight, box.weight * above.length / box.length,
                        call_.instance().weight_step(stack)) &&
            dig_and_stow(container, stack, half))
          return true;
      }
    }
    return false;
  }

  PortCall& call_;
  std::vector<Container> cargo_;
};

}  // namespace

void serve_locks(PortCall& call, Offer::Stacks stacks) {
  const Instance& instance = call.instance();
  const std::span<const Container> locked = instance.locked(call.port());
  if (locked.empty()) return;
  LockServer server(call);
  std::vector<int> served;
  for (const Container container : locked) {
    const int stack = instance.box(container).slot.stack;
    if (!call.wants(container) || !Offer::includes(stacks, instance, stack) ||
        !call.ship().reachable(stack))
      continue;
    server.serve(container);
    served.push_back(stack);
  }
  for (const int stack : served) {
    if (instance.voyage().paired_20ft && call.ship().reachable(stack)) server.pair_up(stack);
  }
}

}  // namespace restow::vessel
