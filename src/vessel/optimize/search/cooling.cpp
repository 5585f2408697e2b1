#include "vessel/optimize/search/cooling.hpp"

#include <cmath>
#include <utility>

namespace restow::vessel {
namespace {

/// A setting that goes from `first` to `last` by equal factors, between two points of a cycle.
struct Glide {
  double first;
  double last;
  double from = 0;
  double until = 1;

  [[nodiscard]] float at(double progress) const {
    return static_cast<float>(
        first * std::pow(last / first, std::clamp((progress - from) / (until - from), 0.0, 1.0)));
  }
};

constexpr Glide temperature{0.2, 0.08};  // in lifts

// Covers begin soft, so that cargo can flow between them, and end at their true cost. One that
// keeps clashing in a port costs more there, until the last stretch.
constexpr double hardening_from = 0.7;
constexpr Glide softness{30, 1.5};
constexpr Glide hardening{1, 0.02, hardening_from};
constexpr Glide most_cover_pressure{3, 1, 0.73, 0.85};
constexpr float cover_rise = 1.03F;
constexpr float cover_fall = 0.98F;
constexpr float softness_to_fill = 10;

// A fault costs more for as long as its stack has one. In the closing stretch it comes to cost more
// than a ride ashore, so that none is left.
constexpr double closing_from = 0.85;
constexpr Glide least_pressure{0.3, 1};
constexpr Glide most_pressure{3, 10};
constexpr Glide closing_least{1, 5000, closing_from, 0.97};
constexpr Glide closing_most{1, 600, closing_from, 0.97};
constexpr float stack_rise = 1.15F;
constexpr float stack_fall = 0.97F;

template <class List>
void shuffle(List& list, Random& random) {
  for (int count = static_cast<int>(list.size()); count > 1; --count)
    std::swap(list[count - 1], list[random.below(count)]);
}

}  // namespace

Cooling::Cooling(const Instance& instance, Stowage start, int parts, Random random,
                 Supervisor& supervisor)
    : instance_(instance),
      supervisor_(supervisor),
      ledger_(instance, std::move(start)),
      trim_(instance),
      random_(random),
      hatches_(hatches_of(instance)),
      parts_(parts) {
  trim_.share_among(parts);
  shuffle(hatches_, random_);
  std::vector<int> stacks;
  for (const std::vector<int>& hatch : hatches_)
    stacks.insert(stacks.end(), hatch.begin(), hatch.end());
  ledger_.softness = softness_to_fill;

  Annealer annealer(ledger_, trim_, std::move(stacks), std::move(ledger_.stowage.ashore),
                    Random(random_.next()));
  annealer.fill([&] { return supervisor.should_stop(); });
  ledger_.stowage.ashore = std::move(annealer.ashore());
  masses_ = masses_of(instance, ledger_.stowage);
  keep_if_best();
}

void Cooling::press(double progress) {
  const float least = least_pressure.at(progress) * closing_least.at(progress);
  const float most = most_pressure.at(progress) * closing_most.at(progress);
  for (StackAccount& account : ledger_.stacks)
    account.pressure =
        std::clamp(account.pressure * (account.faulty() ? stack_rise : stack_fall), least, most);
  const float most_on_covers = most_cover_pressure.at(progress);
  for (CoverAccount& cover : ledger_.covers) {
    for (int port = 0; port < instance_.ports(); ++port) {
      float& pressure = cover.calls[port].pressure;
      pressure =
          std::clamp(pressure * ((cover.clashing & only(port)) != 0 ? cover_rise : cover_fall),
                     1.0F, most_on_covers);
    }
  }
  trim_.review(masses_, progress, progress > closing_from);
}

void Cooling::begin_round(double progress) {
  temperature_ = temperature.at(progress);
  ledger_.softness = softness.at(progress) * hardening.at(progress);
  press(progress);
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

void Cooling::run_part(int part, std::int64_t steps) {
  Part& own = parts_[part];

  Annealer annealer(ledger_, trim_, own.stacks, std::move(own.ashore), own.random);
  for (std::int64_t done = 0;
       done < steps && (done % steps_an_iteration != 0 || !supervisor_.should_stop()); ++done)
    annealer.step(temperature_);
  own.ashore = std::move(annealer.ashore());
  own.masses.resize(instance_.legs());
  if (!trim_.matters()) return;
  for (const int stack : own.stacks) {
    const std::vector<Carried> legs = survey(instance_, stack, ledger_.stowage.stacks[stack]);
    for (int leg = 0; leg < instance_.legs(); ++leg) own.masses[leg].add(legs[leg].mass);
  }
}

void Cooling::end_round() {
  masses_.assign(instance_.legs(), Mass::of_light_ship(instance_.voyage().vessel));
  for (const Part& part : parts_) {
    ledger_.stowage.ashore.insert(ledger_.stowage.ashore.end(), part.ashore.begin(),
                                  part.ashore.end());
    for (int leg = 0; leg < instance_.legs(); ++leg) masses_[leg].add(part.masses[leg]);
  }
  keep_if_best();
}

void Cooling::keep_if_best() {
  if (std::ranges::any_of(ledger_.stacks, &StackAccount::faulty)) return;
  Score score{std::ssize(ledger_.stowage.ashore), 0, ledger_.lifts()};
  for (int leg = 0; leg < instance_.legs(); ++leg)
    score.unbalanced_legs += is_balanced(instance_, leg, masses_[leg]) ? 0 : 1;
  if (best_score_ && *best_score_ <= score) return;
  best_score_ = score;
  best_ = ledger_.stowage;
}

Stowage Cooling::take_stowage() {
  return std::exchange(best_score_, std::nullopt) ? std::move(best_) : Stowage(ledger_.stowage);
}

}  // namespace restow::vessel
