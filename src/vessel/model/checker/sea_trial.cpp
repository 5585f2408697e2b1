#include "vessel/model/checker/sea_trial.hpp"

#include <fmt/core.h>

#include <cmath>

#include "shared/text/wording.hpp"
#include "vessel/model/seaworthy/segregation.hpp"

namespace restow::vessel {
namespace {

std::string fault_in_ballast(std::span<const Tank> tanks, std::span<const double> ballast) {
  if (!ballast.empty() && ballast.size() != tanks.size())
    return fmt::format("the plan has ballast for {}, but the vessel has {}{}",
                       counted(std::ssize(ballast), "tank"), tanks.size(),
                       tanks.empty() ? "; is --stability missing?" : "");
  for (std::size_t tank = 0; tank < ballast.size(); ++tank) {
    const double kilograms = std::nearbyint(1000 * ballast[tank]);
    if (std::isnan(kilograms) || kilograms < 0 ||
        kilograms > std::nearbyint(1000 * tanks[tank].capacity))
      return fmt::format("tank {} has {} t of ballast, but holds from 0 to {} t", tank + 1,
                         ballast[tank], tanks[tank].capacity);
  }
  return "";
}

}  // namespace

SeaTrial::SeaTrial(const Instance& instance, const Plan& plan, Outcome& outcome)
    : instance_(instance),
      plan_(plan),
      outcome_(outcome),
      segregates_(instance.voyage().segregation &&
                  std::ranges::any_of(std::views::iota(0, instance.containers()),
                                      [&](Container it) { return instance.gist(it).dangerous; })) {
  if (instance.voyage().vessel.stability.given()) model_.emplace(instance.voyage().vessel);
}

std::optional<Violation> SeaTrial::check_ballast() const {
  for (int port = 0; port < std::ssize(plan_.ballast); ++port) {
    const std::string fault =
        port >= instance_.legs() && !plan_.ballast[port].empty()
            ? "the voyage ends here, so the plan can have no ballast for it"
            : fault_in_ballast(instance_.voyage().vessel.stability.tanks, plan_.ballast[port]);
    if (fault.empty()) continue;
    return Violation{.port = port,
                     .rule = fault,
                     .message = port_label(port, instance_.voyage().port_names) + ": " + fault,
                     .code = ViolationCode::ballast};
  }
  return std::nullopt;
}

void SeaTrial::sail(int leg, std::span<const CheckedStack> ship) {
  loading_ =
      model_ ? model_->light_ship() : Loading{Mass::of_light_ship(instance_.voyage().vessel)};
  dangerous_.clear();
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    if (model_) {
      model_->add_cargo(loading_, stack, ship[stack].mass());
    } else {
      loading_.mass.add(ship[stack].mass());
    }
    if (!segregates_) continue;
    ship[stack].for_each([&](const Berth& berth) {
      if (instance_.gist(berth.container).dangerous &&
          needs_segregation(instance_.box(berth.container)))
        dangerous_.push_back(berth);
    });
  }
  outcome_.centres.push_back(loading_.mass.centre());
  if (!is_balanced(instance_, leg, loading_.mass)) outcome_.unbalanced_legs.push_back(leg);

  constexpr std::size_t most_pairs = 10'000;
  const std::vector<TooClose> pairs = find_too_close(instance_, leg, dangerous_, most_pairs);
  outcome_.too_close.insert(outcome_.too_close.end(), pairs.begin(), pairs.end());
  bool seaworthy = pairs.empty();
  if (model_) {
    Condition& condition =
        outcome_.conditions.emplace_back(model_->condition(loading_, plan_.ballast_on(leg)));
    condition.judged = leg < instance_.judged_legs();
    if (!condition.judged) condition.passed.clear();
    outcome_.ballast += condition.ballast;
    seaworthy = seaworthy && condition.passed.empty();
  }
  if (!seaworthy) outcome_.unseaworthy_legs.push_back(leg);
}

/// Locked containers whose slots are free stay for stability if the ship could not bear them there.
void SeaTrial::explain_locked(int leg, std::span<const CheckedStack> ship) {
  Loading loading = model_->ballasted(loading_, plan_.ballast_on(leg));
  std::vector<LeftAshore*> missing;
  for (LeftAshore& left : outcome_.left_ashore) {
    const Box& box = instance_.box(left.container);
    if (left.reason != Reason::locked || box.destination <= leg) continue;
    const CheckedStack& stack = ship[box.slot.stack];
    if (std::ssize(stack.column(columns_of(box.slot_half).front())) != box.slot.tier ||
        stack.breach(instance_.gist(left.container), box.slot_half, ship) != Breach::none)
      continue;
    Point centre = instance_.stack(box.slot.stack).base;
    centre[2] += (box.slot.tier + 0.5) * standard_height / 1000;
    model_->add_cargo(loading, box.slot.stack, Mass::at(centre, box.weight));
    missing.push_back(&left);
  }
  if (model_->holds(loading)) return;
  for (LeftAshore* left : missing) left->reason = Reason::stability;
}

void SeaTrial::explain_ashore(int leg, std::span<const CheckedStack> ship) {
  if (!model_ || leg >= instance_.judged_legs() || !outcome_.conditions[leg].passed.empty()) return;
  explain_locked(leg, ship);
  std::vector<LeftAshore*> missing;
  double weight = 0;
  for (LeftAshore& left : outcome_.left_ashore) {
    const Box& box = instance_.box(left.container);
    if (box.destination <= leg || box.slot.given() ||
        (left.reason != Reason::passed_over && left.reason != Reason::stability))
      continue;
    missing.push_back(&left);
    weight += box.weight;
  }
  if (missing.empty()) return;

  // All of it, spread over the stacks that have room; and its mean container, on each in turn.
  const Gist& sample = instance_.gist(missing.front()->container);
  const Half half = sample.length == 40 ? Half::both : Half::fore;
  const Loading sailing = model_->ballasted(loading_, plan_.ballast_on(leg));
  const auto add = [&](Loading& loading, int stack, double kilograms) {
    Point top = instance_.stack(stack).base;
    top[2] += (ship[stack].tiers() + 0.5) * standard_height / 1000;
    model_->add_cargo(loading, stack, Mass::at(top, kilograms));
  };
  std::vector<int> open;
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    if (ship[stack].breach(sample, half, ship) == Breach::none) open.push_back(stack);
  }
  Loading spread = sailing;
  bool takes_one = open.empty();
  for (const int stack : open) {
    add(spread, stack, weight / static_cast<double>(open.size()));
    Loading one = sailing;
    add(one, stack, weight / static_cast<double>(missing.size()));
    takes_one = takes_one || model_->holds(one);
  }
  if (takes_one && model_->holds(spread)) return;
  for (LeftAshore* left : missing) left->reason = Reason::stability;
}

}  // namespace restow::vessel
