#include "paper/optimize/stowage/sequencing.hpp"

#include <utility>

#include "paper/construct/quay.hpp"
#include "paper/optimize/yard/yard_sequencer.hpp"

namespace restow {
namespace {

/// Carries out one port's steps with real containers.
class PortCall {
 public:
  PortCall(Stowage& stowage, PlanBuilder& builder)
      : stowage_(stowage),
        space_(stowage.space()),
        builder_(builder),
        port_(builder.port()),
        quay_(builder) {}

  void run(std::vector<std::uint8_t> levels, const std::vector<YardSequencer::Step>& steps) {
    unload(levels, steps.size());
    const Container first = space_.instance().first_container(port_);
    for (const YardSequencer::Step& step : steps) {
      if (step.action == Action::relocate) {
        builder_.relocate(first + step.container, step.from, step.to);
        continue;
      }
      // After a repair, the order of loading is no longer the stowage's.
      stowage_.cell(space_.first_shelf(step.to.stack) + levels[step.to.stack]++, port_) =
          static_cast<Port>(step.destination);
      if (step.from.given()) {
        builder_.load(first + step.container, step.from, step.to.stack);
      } else if (quay_.has(step.destination)) {  // otherwise the cell stays empty
        quay_.stow(step.destination, step.to.stack);
      }
    }
    builder_.sail();
  }

 private:
  void unload(std::span<const std::uint8_t> kept, std::size_t steps) {
    std::size_t moves = steps;
    for (int stack = 0; stack < space_.stacks(); ++stack)
      moves += builder_.height(stack) - kept[stack];
    builder_.expect_moves(moves);
    for (int stack = 0; stack < space_.stacks(); ++stack) quay_.unload(stack, kept[stack]);
    if (space_.instance().yard(port_).loose()) quay_.add_yard();
  }

  Stowage& stowage_;
  const ShipSpace& space_;
  PlanBuilder& builder_;
  int port_;
  Quay quay_;
};

}  // namespace

std::optional<SequencedPlan> sequence_yards(Stowage stowage, Effort effort, Random& random,
                                            std::span<const std::uint64_t> hints,
                                            const std::function<bool()>& give_up) {
  const Instance& instance = stowage.space().instance();
  const std::int64_t planned_lifts = stowage.count_lifts();
  PlanBuilder builder(instance);
  YardSequencer sequencer(effort.repair_cost);
  for (int port = 0; port < instance.legs(); ++port) {
    std::vector<std::uint8_t> kept = stowage.kept_in(port);
    if (give_up()) return std::nullopt;
    // The first try is usually the last, so its steps are noted at once.
    std::vector<YardSequencer::Step> steps =
        sequencer.steps(stowage, port, kept, hints.empty() ? random.next() : hints[port]);
    int least = sequencer.last_cost();
    std::optional<std::uint64_t> better_seed;
    for (int attempt = 1; attempt < effort.tries && least > 0; ++attempt) {
      if (give_up()) return std::nullopt;
      const std::uint64_t seed = random.next();
      const int cost = sequencer.cost(stowage, port, kept, seed, least - 1);
      if (cost < least) better_seed = seed;
      least = std::min(least, cost);
    }
    if (better_seed) steps = sequencer.steps(stowage, port, kept, *better_seed);
    PortCall(stowage, builder).run(std::move(kept), steps);
  }
  Plan plan = builder.finish();
  const std::int64_t repair_lifts = count_relocations(plan).ship - planned_lifts;
  return SequencedPlan{std::move(plan), std::max<std::int64_t>(repair_lifts, 0)};
}

SequencedPlan deliver(const Stowage& stowage, std::uint64_t seed,
                      const std::function<bool()>& hurry) {
  constexpr int last_resort = 300;            // more than any digging costs
  constexpr int most_sequenced = 20'000'000;  // containers: about a second
  constexpr int most_tries = 20'000;
  const int tries = std::clamp(
      most_sequenced / (stowage.space().instance().containers() + stowage.space().shelves() + 1), 1,
      most_tries);
  Random random(seed);
  SequencedPlan quick =
      *sequence_yards(stowage, {1, last_resort}, random, {}, [] { return false; });
  if (count_relocations(quick.plan).yard == 0 && quick.repair_lifts == 0) return quick;
  std::optional<SequencedPlan> thorough =
      sequence_yards(stowage, {tries, last_resort}, random, {}, hurry);
  const auto rank = [](const SequencedPlan& made) {
    return std::pair(made.repair_lifts, count_relocations(made.plan).total());
  };
  return thorough && rank(*thorough) < rank(quick) ? std::move(*thorough) : std::move(quick);
}

}  // namespace restow
