#include "vessel/construct/rules/pass.hpp"

#include <fmt/format.h>

#include <queue>
#include <stdexcept>
#include <utility>

#include "restow/detail/race.hpp"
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

/// Shows the rule each container that is uncovered or, with all stacks on offer, can be dug out.
void sweep(PortCall& call, Offer::Stacks stacks, const Rule& rule, Random& random) {
  if (call.waiting() == 0) return;
  const bool digs = stacks == Offer::Stacks::all;
  const Quayside& quayside = call.quayside();
  Offer offer(call, stacks);
  std::vector<std::uint64_t> ready;
  for (const Container container : quayside.cargo()) {
    if (quayside.waits(container) && (digs || quayside.blockers(container) == 0))
      ready.push_back(precedence(call, container));
  }
  for (std::priority_queue queue(std::less{}, std::move(ready)); !queue.empty();) {
    const auto container = static_cast<Container>(~static_cast<std::uint32_t>(queue.top()));
    queue.pop();
    if (!quayside.waits(container)) continue;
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

struct ClosedHold {
  int cover;
  int free_teu = 0;
  int deck_teu = 0;
};

/// Those with room, the cheapest to open first.
std::vector<ClosedHold> closed_holds(const PortCall& unloaded) {
  const Instance& instance = unloaded.instance();
  const auto teu = [&](int stack) {
    return unloaded.ship().load(stack).tiers[0] + unloaded.ship().load(stack).tiers[1];
  };
  std::vector<ClosedHold> holds;
  for (int cover = 0; cover < instance.covers(); ++cover) {
    ClosedHold hold{cover};
    for (const int stack : instance.deck(cover)) hold.deck_teu += teu(stack);
    for (const int stack : instance.hold(cover))
      hold.free_teu += instance.stack(stack).tiers * instance.stack(stack).halves - teu(stack);
    if (hold.deck_teu > 0 && hold.free_teu > 0) holds.push_back(hold);
  }
  std::ranges::stable_sort(holds, {}, [](const ClosedHold& hold) {
    return static_cast<double>(hold.deck_teu) / hold.free_teu;
  });
  return holds;
}

/// While cargo is left over, works the port again with more covers opened, and keeps the first
/// attempt that leaves the least.
void work_port(PortCall& call, const Rule& rule, Random& random) {
  constexpr int teu_a_leftover = 4;  // twice a 40 ft, since not every free slot will suit
  constexpr int growth = 4;
  const PortCall arrival = call;
  std::vector<Clearance> clearances(call.instance().stacks());
  call.unload(clearances);
  const std::vector<ClosedHold> holds = closed_holds(call);
  load_by_rule(call, rule, random);

  std::int64_t opened_teu = 0;
  for (auto next = holds.begin(); call.waiting() > 0 && next != holds.end();) {
    const auto wanted =
        std::max<std::int64_t>(growth * opened_teu, teu_a_leftover * call.waiting());
    for (; next != holds.end() && opened_teu < wanted; opened_teu += next++->free_teu) {
      for (const int stack : call.instance().hold(next->cover))
        clearances[stack].to_be_loaded = true;
    }
    PortCall attempt = arrival;
    attempt.unload(clearances);
    load_by_rule(attempt, rule, random);
    if (attempt.waiting() < call.waiting()) call = std::move(attempt);
  }
}

int tightest_fit(const ShipView& ship, const Box& box) {
  for (int score = box.destination; score <= ship.instance().ports(); ++score) {
    if (const int stack = ship.first_fit(score); stack != no_stack) return stack;
  }
  return no_stack;
}

}  // namespace

int hr1_rule(const ShipView& ship, const Box& box, Random& /*random*/) {
  int stack = tightest_fit(ship, box);
  for (int score = box.destination - 1; stack == no_stack && score > box.origin; --score)
    stack = ship.first_fit(score);
  return stack;
}

int hr2_rule(const ShipView& ship, const Box& box, Random& random) {
  const int stack = tightest_fit(ship, box);
  return stack != no_stack ? stack : ship.random_fit(random);
}

void load_by_rule(PortCall& call, const Rule& rule, Random& random) {
  for (const auto stacks : {Offer::Stacks::holds, Offer::Stacks::decks, Offer::Stacks::all})
    sweep(call, stacks, rule, random);
}

ScoredPlan make_pass(const Instance& instance, const Rule& rule, Random random,
                     std::int64_t cutoff) {
  ScoredPlan made;
  PortCall call(instance);
  for (int port = 0; port < instance.ports() && made.score.key() < cutoff; ++port) {
    work_port(call, rule, random);
    call.sail(made);
  }
  return made;
}

MultiStartResult race_passes(const Instance& instance, const Rule& rule, int runs,
                             const ScoredPlan* incumbent, const Control& control) {
  const auto runner = [&instance, rule, seed = control.seed](int run, std::int64_t cutoff) {
    return make_pass(instance, rule, Random(seed, run), cutoff).score.key();
  };
  std::optional<detail::Incumbent> to_beat;
  if (incumbent != nullptr) to_beat = {incumbent->score.key(), "HR1"};
  const detail::RaceResult race = detail::race(runs, to_beat, runner, control);
  Plan plan = !race.winner && incumbent != nullptr
                  ? incumbent->plan
                  : single_pass(instance, rule, Random(control.seed, race.winner.value_or(0)));
  plan.seed = control.seed;
  return {std::move(plan), race.runs, race.stopped_by};
}

Plan single_pass(const Instance& instance, const Rule& rule, const Random& random) {
  return make_pass(instance, rule, random).plan;
}

MultiStartResult multi_start(const Instance& instance, const Rule& rule, int runs,
                             const Control& control) {
  if (runs < 1) throw InputError("a multi-start needs at least one run");
  MultiStartResult best = race_passes(instance, rule, runs, nullptr, control);
  best.runs = std::max(best.runs, 1);
  return best;
}

}  // namespace restow::vessel
