#include "vessel/construct/rules/loading.hpp"

#include <fmt/format.h>

#include <queue>
#include <stdexcept>

#include "vessel/construct/rules/offer.hpp"

namespace restow::vessel {
namespace {

/// Greater for what goes first: lifted cargo, far destinations, 20 ft, reefers, heavy boxes.
std::uint64_t precedence(const PortCall& call, Container container) {
  const Box& box = call.instance().box(container);
  std::uint64_t key = box.origin != call.port() ? 1 : 0;
  key = key << 6 | box.destination;
  key = key << 2 | (box.length == 20 ? 2 : 0) | (box.reefer ? 1 : 0);
  key = key << 20 | box.weight;
  return key << 32 | ~static_cast<std::uint32_t>(container);
}

enum class Cargo : std::uint8_t { any, own };  // with what was lifted, or without

/// Shows the rule each container that is uncovered or, with all stacks on offer, can be dug out.
void sweep(PortCall& call, Offer::Stacks stacks, Cargo cargo, const Rule& rule, Random& random) {
  if (call.waiting() == 0) return;
  const bool digs = stacks == Offer::Stacks::all;
  const Quayside& quayside = call.quayside();
  Offer offer(call, stacks);
  std::vector<std::uint64_t> ready;
  for (const Container container :
       cargo == Cargo::any ? quayside.cargo() : call.instance().cargo(call.port())) {
    if (call.wants(container) && (digs || quayside.blockers(container) == 0))
      ready.push_back(precedence(call, container));
  }
  for (std::priority_queue queue(std::less{}, std::move(ready)); !queue.empty();) {
    const auto container = static_cast<Container>(~static_cast<std::uint32_t>(queue.top()));
    queue.pop();
    if (!call.wants(container)) continue;
    call.keep_time();
    offer.show(container);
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
    if (const auto under = quayside.under(container)) queue.push(precedence(call, *under));
    call.stow(container, stack, *call.ship().half_for(container, stack));
    offer.note_stowed(stack);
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
    call.stow(container, stack, *call.ship().half_for(container, stack));
    offer.note_stowed(stack);
  }
}

/// Undoes, from the last, each lift off those stacks that the rules allow to be undone.
void put_back(PortCall& call, Offer::Stacks stacks) {
  for (std::size_t index = call.moves().size(); index-- > 0;) {
    const auto [action, container, from, to] = call.moves()[index];
    const Half half = call.halves()[index];
    if (action == Action::lift && call.wants(container) &&
        Offer::includes(stacks, call.instance(), from.stack) && call.ship().reachable(from.stack) &&
        call.ship().fits(container, from.stack, half))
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
  stow_each(call, Offer::Stacks::holds, urgent);
  put_back(call, Offer::Stacks::holds);
  sweep(call, Offer::Stacks::holds, Cargo::own, rule, random);
  stow_each(call, Offer::Stacks::decks, urgent);
  put_back(call, Offer::Stacks::decks);
  stow_each(call, Offer::Stacks::all, lifted);
  sweep(call, Offer::Stacks::decks, Cargo::own, rule, random);
  sweep(call, Offer::Stacks::all, Cargo::own, rule, random);
  stow_each(call, Offer::Stacks::all, lifted);  // a 40 ft may have waited for a second 20 ft
}

}  // namespace restow::vessel
