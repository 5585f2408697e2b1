#include "vessel/optimize/search/annealing.hpp"
#include "vessel/optimize/amend/earlier.hpp"
#include "vessel/optimize/chance.hpp"

#include <utility>

namespace restow::vessel {
namespace {

/// In lifts. A move that adds one lift is taken once in 150 tries at first, and never at the end.
/// The terminals' work is priced in fractions of a lift, so it needs a last stretch that is colder
/// still.
float temperature_in(const Round& round) {
  constexpr Glide for_lifts{0.2, 0.08};
  constexpr Glide for_changes{0.06, 0.02};  // of their cost, so that hardly a slot drifts
  const Glide for_work{1, 0.1, round.is_for_work ? 0.7 : Round::closing_from};
  if (round.mending) return *round.mending * for_changes.at(round);
  return for_lifts.at(round) * for_work.at(round);
}

}  // namespace

Annealing::Annealing(const Instance& instance, Stowage start, int parts, Random random,
                     Supervisor& supervisor, const Earlier* earlier)
    : instance_(instance),
      supervisor_(supervisor),
      ledger_(instance, std::move(start), earlier),
      random_(random),
      hatches_(hatches_of(instance)),
      parts_(parts),
      masses_(static_cast<std::size_t>(instance.stacks()) * instance.legs()) {
  shuffle(hatches_, random_);
  std::vector<int> stacks;
  for (const std::vector<int>& hatch : hatches_)
    stacks.insert(stacks.end(), hatch.begin(), hatch.end());

  Annealer annealer(ledger_, std::move(stacks), std::move(ledger_.stowage.ashore),
                    Random(random_.next()));
  annealer.fill([&] { return supervisor.should_stop(); });
  ledger_.stowage.ashore = std::move(annealer.ashore());
  ledger_.masses = masses_of(instance, ledger_.stowage);
  keep_if_best();
}

void Annealing::begin_round(Round round) {
  round.parts = static_cast<int>(parts_.size());
  if (ledger_.earlier != nullptr)
    round.mending = std::min(static_cast<float>(ledger_.earlier->change_cost), 1.0F);
  temperature_ = temperature_in(round);
  ledger_.press(round);
  shuffle(hatches_, random_);
  for (Part& part : parts_) part = {.random = Random(random_.next())};
  for (const std::vector<int>& hatch : hatches_) {
    std::vector<int>& stacks = std::ranges::min_element(parts_, {}, [](const Part& part) {
                                 return part.stacks.size();
                               })->stacks;
    stacks.insert(stacks.end(), hatch.begin(), hatch.end());
  }
  // Neighbours in this order stay together, so that 20 ft find their mates.
  Rides& ashore = ledger_.stowage.ashore;
  std::ranges::sort(ashore, {}, [](const Ride& ride) {
    return std::tuple(ride.ends, ride.twenty(), ride.container);
  });
  const std::size_t offset = random_.below(2 * static_cast<int>(parts_.size()));
  for (std::size_t index = 0; index < ashore.size(); ++index)
    parts_[(index + offset) / 2 % parts_.size()].ashore.push_back(ashore[index]);
  ashore.clear();
}

void Annealing::run_part(int part, std::int64_t steps) {
  Part& own = parts_[part];

  Annealer annealer(ledger_, own.stacks, std::move(own.ashore), own.random);
  for (std::int64_t done = 0;
       done < steps && (done % steps_an_iteration != 0 || !supervisor_.should_stop()); ++done)
    annealer.step(temperature_);
  own.ashore = std::move(annealer.ashore());
  own.masses.resize(instance_.legs());
  if (instance_.voyage().balance.empty() && instance_.judged_legs() == 0) return;
  for (const int stack : own.stacks) {
    const auto masses = std::span(masses_).subspan(stack * own.masses.size(), own.masses.size());
    if (const PortSet legs = std::exchange(ledger_.changed_legs[stack], 0); legs != 0)
      weigh(instance_.stack(stack), ledger_.rides(stack), legs, masses);
    for (int leg = 0; leg < instance_.legs(); ++leg) own.masses[leg].add(masses[leg]);
  }
}

void Annealing::end_round() {
  ledger_.masses.assign(instance_.legs(), Mass::of_light_ship(instance_.voyage().vessel));
  for (const Part& part : parts_) {
    ledger_.stowage.ashore.insert(ledger_.stowage.ashore.end(), part.ashore.begin(),
                                  part.ashore.end());
    for (int leg = 0; leg < instance_.legs(); ++leg) ledger_.masses[leg].add(part.masses[leg]);
  }
  keep_if_best();
}

void Annealing::keep_if_best() {
  if (ledger_.cost<FaultCost>().any()) return;
  Score score = ledger_.score();
  if (best_score_ && *best_score_ <= score) return;
  score.unseaworthy_legs += ledger_.cost<StabilityCost>().confirm(ledger_.stowage.ballast);
  if (best_score_ && *best_score_ <= score) return;
  best_score_ = score;
  best_ = ledger_.stowage;
}

Stowage Annealing::take_stowage() {
  return std::exchange(best_score_, std::nullopt) ? std::move(best_) : Stowage(ledger_.stowage);
}

}  // namespace restow::vessel
