#include "vessel/construct/rules/loading.hpp"

#include <fmt/format.h>

#include <queue>
#include <stdexcept>

#include "vessel/construct/rules/locks.hpp"
#include "vessel/construct/rules/offer.hpp"
#include "vessel/construct/rules/precedence.hpp"

namespace restow::vessel {
namespace {

/// Finds the 20 ft that is to share a cell with another, where they go in pairs.
class Mates {
 public:
  explicit Mates(const PortCall& call) : call_(call) {
    if (!call.instance().voyage().paired_20ft) return;
    twenties_ = free_cargo(call);
    std::erase_if(twenties_, [&](Container it) { return call.instance().box(it).length != 20; });
  }

  /// The next in turn that will be uncovered, and if possible one that is easy to place.
  [[nodiscard]] std::optional<Container> of(Container container) const {
    if (twenties_.empty() || call_.instance().gist(container).length != 20) return std::nullopt;
    const auto start =
        std::ranges::lower_bound(twenties_, precedence(call_, container), std::greater{},
                                 [&](Container it) { return precedence(call_, it); }) -
        twenties_.begin();
    std::optional<Container> found;
    for (std::size_t step = 0; step < twenties_.size(); ++step) {
      const Container other = twenties_[(start + step) % twenties_.size()];
      if (other == container || !call_.wants(other)) continue;
      const Quayside& quayside = call_.quayside();
      // Digging for the container may bury any other in the yard.
      const bool is_free = quayside.blockers(container) == 0 ? quayside.blockers(other) == 0
                                                             : !quayside.place(other).given();
      if (!is_free && quayside.under(container) != other) continue;
      const Box& box = call_.instance().box(other);
      if (!box.reefer && box.zone.empty() && !box.overhang.any()) return other;
      if (!found) found = other;
    }
    return found;
  }

 private:
  const PortCall& call_;
  std::vector<Container> twenties_;
};

enum class Cargo : std::uint8_t { any, own };  // with what was lifted, or without

/// Shows the rule each container that is uncovered or, with all stacks on offer, can be dug out.
void sweep(PortCall& call, Offer::Stacks stacks, Cargo cargo, const Rule& rule, Random& random) {
  if (call.waiting() == 0) return;
  const bool digs = stacks == Offer::Stacks::all;
  const Quayside& quayside = call.quayside();
  serve_locks(call, stacks);
  Offer offer(call, stacks);
  const Mates mates(call);
  std::vector<std::uint64_t> ready;
  for (const Container container :
       cargo == Cargo::any ? quayside.cargo() : call.instance().cargo(call.port())) {
    if (call.wants(container) && (digs || quayside.blockers(container) == 0))
      ready.push_back(precedence(call, container));
  }
  for (std::priority_queue queue(std::less{}, std::move(ready)); !queue.empty();) {
    const Container container = container_of(queue.top());
    queue.pop();
    if (!call.wants(container)) continue;
    // The rule will ask for its box, which is seldom in the cache.
    if (!queue.empty()) __builtin_prefetch(&call.instance().box(container_of(queue.top())).origin);
    call.keep_time();
    const std::optional<Container> mate = mates.of(container);
    offer.show(container, mate);
    const int stack = rule(offer, call.instance().box(container), random);
    if (stack == no_stack) continue;
    if (!offer.fits(stack)) {
      throw std::logic_error(fmt::format("the rule picked stack index {}, which does not fit {}",
                                         stack, call.instance().box(container).id));
    }
    if (digs) {
      const auto digging = quayside.digging_for(container);
      if (!digging) continue;
      call.relocate(*digging);
    }
    const auto stow = [&](Container it, Half half) {
      if (const auto under = quayside.under(it)) queue.push(precedence(call, *under));
      call.stow(it, stack, half);
      offer.note_stowed(stack, it);
    };
    const auto [half, with_mate] = *offer.fit_on(stack);
    stow(container, half);
    if (with_mate) stow(*mate, half == Half::fore ? Half::aft : Half::fore);
  }
}

/// Stows those of `containers` that still wait, by HR1.
void stow_each(PortCall& call, Offer::Stacks stacks, std::span<const Container> containers) {
  Offer offer(call, stacks);
  Random unused(0);
  for (const Container container : containers) {
    if (!call.wants(container)) continue;
    call.keep_time();
    offer.show(container);
    const int stack = hr1_rule(offer, call.instance().box(container), unused);
    if (stack == no_stack) continue;
    call.stow(container, stack, *call.half_for(container, stack));
    offer.note_stowed(stack, container);
  }
}

/// Undoes, from the last, each lift off those stacks that the rules allow to be undone.
void put_back(PortCall& call, Offer::Stacks stacks) {
  for (std::size_t index = call.moves().size(); index-- > 0;) {
    const auto [action, container, from, to] = call.moves()[index];
    const Half half = call.halves()[index];
    if (action == Action::lift && call.wants(container) &&
        Offer::includes(stacks, call.instance(), from.stack) && call.ship().reachable(from.stack) &&
        call.fits(container, from.stack, half))
      call.stow(container, from.stack, half);
  }
}

}  // namespace

void load_by_rule(PortCall& call, const Rule& rule, Random& random) {
  for (const auto stacks : {Offer::Stacks::holds, Offer::Stacks::decks, Offer::Stacks::all})
    sweep(call, stacks, Cargo::any, rule, random);
}

void load_lifted_first(PortCall& call, std::span<const Container> urgent, const Rule& rule,
                       Random& random) {
  const auto lifted = call.quayside().cargo().subspan(call.instance().cargo(call.port()).size());
  serve_locks(call, Offer::Stacks::holds);
  stow_each(call, Offer::Stacks::holds, urgent);
  put_back(call, Offer::Stacks::holds);
  sweep(call, Offer::Stacks::holds, Cargo::own, rule, random);
  serve_locks(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::decks, urgent);
  put_back(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::all, lifted);
  sweep(call, Offer::Stacks::decks, Cargo::own, rule, random);
  sweep(call, Offer::Stacks::all, Cargo::own, rule, random);
  stow_each(call, Offer::Stacks::all, lifted);  // a 40 ft may have waited for a second 20 ft
}

}  // namespace restow::vessel
