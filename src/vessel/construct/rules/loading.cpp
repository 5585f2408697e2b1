#include "vessel/construct/rules/loading.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "vessel/construct/rules/locks.hpp"
#include "vessel/construct/rules/queue.hpp"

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
  [[nodiscard]] const Gist* of(const Gist& box) const {
    return twenties_.empty() || box.length != 20 ? nullptr : find(box.container);
  }

 private:
  [[nodiscard, gnu::noinline]] const Gist* find(Container container) const {
    const auto turn = [&](Container it) {
      return turn_of(call_.instance().gist(it), call_.port());
    };
    const auto start =
        std::ranges::lower_bound(twenties_, turn(container), {}, turn) - twenties_.begin();
    const Gist* found = nullptr;
    for (std::size_t step = 0; step < twenties_.size(); ++step) {
      const Container other = twenties_[(start + step) % twenties_.size()];
      if (other == container || !call_.wants(other)) continue;
      const Quayside& quayside = call_.quayside();
      // Digging for the container may bury any other in the yard.
      const bool is_free = quayside.blockers(container) == 0 ? quayside.blockers(other) == 0
                                                             : !quayside.place(other).given();
      if (!is_free && quayside.under(container) != other) continue;
      const Gist& box = call_.instance().gist(other);
      if (!box.reefer && box.zone == 0 && !box.overhangs) return &box;
      if (found == nullptr) found = &box;
    }
    return found;
  }

  const PortCall& call_;
  std::vector<Container> twenties_;
};

/// Stows those of `containers` that still wait, by HR1.
void stow_each(PortCall& call, Offer::Stacks stacks, std::span<const Container> containers) {
  Offer offer(call, stacks);
  Random unused(0);
  for (const Container container : containers) {
    if (!call.wants(container)) continue;
    call.keep_time();
    const Gist& box = call.instance().gist(container);
    offer.show(box);
    const int stack = hr1_rule(offer, call.instance().box(container), unused);
    if (stack == no_stack) continue;
    call.stow(box, stack, *call.half_for(box, stack));
    offer.note_stowed(stack, box);
  }
}

/// Undoes, from the last, each lift off those stacks that the rules allow to be undone.
void put_back(PortCall& call, Offer::Stacks stacks) {
  for (std::size_t index = call.moves().size(); index-- > 0;) {
    const auto [action, container, from, to] = call.moves()[index];
    const Half half = call.halves()[index];
    const Gist& box = call.instance().gist(container);
    if (action == Action::lift && call.wants(container) &&
        Offer::includes(stacks, call.instance(), from.stack) && call.ship().reachable(from.stack) &&
        call.fits(box, from.stack, half))
      call.stow(box, from.stack, half);
  }
}

}  // namespace

/// Shows the rule `lifted`, and each of the port's own containers that is uncovered or, with all
/// stacks on offer, can be dug out.
void Loader::sweep(PortCall& call, Offer::Stacks stacks, std::span<const Container> lifted) {
  if (call.waiting() == 0) return;
  const bool digs = stacks == Offer::Stacks::all;
  serve_locks(call, stacks);
  Offer offer(call, stacks);
  const Mates mates(call);
  Queue queue(call, precedence_, lifted, digs);
  const auto stow = [&](const Gist& box, int stack, Half half) __attribute__((flatten)) {
    if (const auto under = call.quayside().under(box.container)) queue.note_uncovered(*under);
    call.stow(box, stack, half);
    offer.note_stowed(stack, box);
  };
  while (const Gist* box = queue.next()) {
    call.keep_time();
    const Gist* mate = mates.of(*box);
    offer.show(*box, mate);
    const int stack = choose_(offer, random_);
    if (stack == no_stack) {
      offer.note_refusal();
    } else if (!digs || call.dig_out(box->container)) {
      const auto [half, with_mate] = *offer.fit_on(stack);
      stow(*box, stack, half);
      if (with_mate) stow(*mate, stack, half == Half::fore ? Half::aft : Half::fore);
    }
  }
}

void Loader::load(PortCall& call) {
  const std::vector<Container> lifted = in_turn(call.instance(), call.port(), call.lifted());
  for (const auto stacks : {Offer::Stacks::holds, Offer::Stacks::decks, Offer::Stacks::all})
    sweep(call, stacks, lifted);
}

void Loader::load_lifted_first(PortCall& call, std::span<const Container> urgent) {
  serve_locks(call, Offer::Stacks::holds);  // before any other cargo takes their slots
  stow_each(call, Offer::Stacks::holds, urgent);
  put_back(call, Offer::Stacks::holds);
  sweep(call, Offer::Stacks::holds);
  serve_locks(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::decks, urgent);
  put_back(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::all, call.lifted());
  sweep(call, Offer::Stacks::decks);
  sweep(call, Offer::Stacks::all);
  stow_each(call, Offer::Stacks::all, call.lifted());  // a 40 ft may have waited for a second 20 ft
}

}  // namespace restow::vessel
