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
        std::ranges::lower_bound(twenties_, turn_of(call_, container), std::greater{},
                                 [&](Container it) { return turn_of(call_, it); }) -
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

/// The containers that one sweep shows to the rule. It goes down a list, and back for any that it
/// passed over and that has since been uncovered.
class Queue {
 public:
  /// Unless it `digs`, it passes over what is buried.
  Queue(const PortCall& call, std::span<const Turn> turns, bool digs)
      : call_(call), rest_(turns), digs_(digs) {}

  [[nodiscard]] std::optional<Container> next() {
    while (!rest_.empty() || !uncovered_.empty()) {
      const bool goes_back =
          !uncovered_.empty() && (rest_.empty() || uncovered_.top() > rest_.front());
      const Container container = container_of(goes_back ? uncovered_.top() : rest_.front());
      if (goes_back) {
        uncovered_.pop();
      } else {
        rest_ = rest_.subspan(1);
        look_ahead();
      }
      if (call_.wants(container) && (digs_ || call_.quayside().blockers(container) == 0))
        return container;
    }
    return std::nullopt;
  }

  /// With digging, it gets a second turn even if its first is still to come.
  void note_uncovered(Container container) {
    const Turn turn = turn_of(call_, container);
    if (digs_ || rest_.empty() || turn > rest_.front()) uncovered_.push(turn);
  }

 private:
  /// The rule will ask for a container's box, which is seldom in the cache.
  void look_ahead() const {
    constexpr std::size_t ahead = 3;  // as long as memory takes to answer
    if (rest_.size() <= ahead) return;
    __builtin_prefetch(&call_.instance().box(container_of(rest_[ahead])).origin);
    __builtin_prefetch(&call_.instance().gist(container_of(rest_[ahead])));
  }

  const PortCall& call_;
  std::span<const Turn> rest_;
  bool digs_;
  std::priority_queue<Turn> uncovered_;
};

/// Shows the rule each container of `turns` that is uncovered or, with all stacks on offer, can be
/// dug out.
void sweep(PortCall& call, Offer::Stacks stacks, std::span<const Turn> turns, const Rule& rule,
           Random& random) {
  if (call.waiting() == 0) return;
  const bool digs = stacks == Offer::Stacks::all;
  const Quayside& quayside = call.quayside();
  serve_locks(call, stacks);
  Offer offer(call, stacks);
  const Mates mates(call);
  Queue queue(call, turns, digs);
  while (const std::optional<Container> next = queue.next()) {
    const Container container = *next;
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
      if (const auto under = quayside.under(it)) queue.note_uncovered(*under);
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
  const std::vector<Turn> turns = turns_of(call, call.quayside().cargo());
  for (const auto stacks : {Offer::Stacks::holds, Offer::Stacks::decks, Offer::Stacks::all})
    sweep(call, stacks, turns, rule, random);
}

void load_lifted_first(PortCall& call, std::span<const Container> urgent, const Rule& rule,
                       Random& random) {
  const auto lifted = call.quayside().cargo().subspan(call.instance().cargo(call.port()).size());
  const std::vector<Turn> own = turns_of(call, call.instance().cargo(call.port()));
  serve_locks(call, Offer::Stacks::holds);
  stow_each(call, Offer::Stacks::holds, urgent);
  put_back(call, Offer::Stacks::holds);
  sweep(call, Offer::Stacks::holds, own, rule, random);
  serve_locks(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::decks, urgent);
  put_back(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::all, lifted);
  sweep(call, Offer::Stacks::decks, own, rule, random);
  sweep(call, Offer::Stacks::all, own, rule, random);
  stow_each(call, Offer::Stacks::all, lifted);  // a 40 ft may have waited for a second 20 ft
}

}  // namespace restow::vessel
