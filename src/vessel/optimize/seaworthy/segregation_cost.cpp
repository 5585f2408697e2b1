#include "vessel/optimize/seaworthy/segregation_cost.hpp"

#include <numeric>

namespace restow::vessel {
namespace {

// As with faults: a pair begins cheaper than a lift, and one that lasts is soon dearer than any. At
// last it costs more than a container ashore.
constexpr Glide least_risk_pressure{0.2, 1};
constexpr Glide closing_risk{1, 10, Round::closing_from, Round::shedding_from};
constexpr Glide shedding_risk{1, 200, Round::shedding_from, 0.96};
constexpr float most_risk_pressure = 10;  // times the least
constexpr float risk_rise = 1.15F;
constexpr float risk_fall = 0.97F;

}  // namespace

SegregationCost::SegregationCost(const Books& books) : Cost(books) {
  if (!instance().voyage().segregation) return;
  Hazard all;
  for (const Box& box : instance().voyage().containers) all.classes |= Hazard::of(box).classes;
  if (all.classes == 0) return;
  for (const Box& box : instance().voyage().containers) {
    const Hazard hazard = Hazard::of(box);
    hazards_.push_back(hazard.matters(all) ? hazard : Hazard{});
  }
  pressures_.assign(hazards_.size(), 1);
  blamed_.resize(hazards_.size());

  std::vector<int> by_x(instance().stacks());
  std::iota(by_x.begin(), by_x.end(), 0);
  const auto x_of = [&](int stack) { return instance().stack(stack).base[0]; };
  std::ranges::sort(by_x, {}, x_of);
  stretches_.resize(by_x.size());
  double end = -HUGE_VAL;
  for (int stretch = 0; const int stack : by_x) {
    if (x_of(stack) > end) {
      ++stretch;
      end = x_of(stack) + segregation_reach;
    }
    stretches_[stack] = stretch;
  }
  risks_ = find_risks();
}

std::optional<SegregationCost::Risk> SegregationCost::risk_of(const Ride& ride, int stack) const {
  if (!ride.dangerous || hazards_[ride.container].classes == 0) return std::nullopt;
  return Risk{ride.legs(), hazards_[ride.container].classes, ride.container, stack};
}

SegregationCost::Risks SegregationCost::find_risks() const {
  Risks risks(std::ranges::max(stretches_) + 2);
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    for (const Ride& ride : books().rides(stack)) {
      if (const auto risk = risk_of(ride, stack)) risks[stretches_[stack]].push_back(*risk);
    }
  }
  return risks;
}

bool SegregationCost::clash(const Risk& first, const Risk& second) const {
  const Hazard& hazard = hazards_[first.container];
  if ((hazard.refused[1] & second.classes) == 0 || (first.legs & second.legs) == 0) return false;
  const int level = level_between(instance().stack(first.stack), instance().stack(second.stack));
  return (hazard.refused[level] & second.classes) != 0 && first.container != second.container &&
         !(is_in_arrival_stack(instance().box(first.container), first.stack) &&
           is_in_arrival_stack(instance().box(second.container), second.stack));
}

template <class Visit>
void SegregationCost::for_each_clash(const Risks& risks, const Risk& risk, Visit visit) const {
  for (const std::vector<Risk>& stretch : std::span(risks).subspan(stretches_[risk.stack] - 1, 3)) {
    for (const Risk& other : stretch) {
      if (clash(risk, other)) visit(other);
    }
  }
}

float SegregationCost::price_risks(const Change& change, Notes& notes) const {
  if (notes.risks.empty()) notes.risks = risks_;
  notes.removed.clear();
  notes.added.clear();
  for (const Proposal& proposal : change.proposals) {
    proposal.for_each_ride([&](const Ride& ride, int sign) {
      if (const auto risk = risk_of(ride, proposal.stack))
        (sign < 0 ? notes.removed : notes.added).push_back(*risk);
    });
  }
  // Of the pairs that they make with each other, and with the rides that stay.
  const auto cost_of = [&](const std::vector<Risk>& moving) {
    float cost = 0;
    for (const Risk& risk : moving) {
      for (const Risk& other : moving) cost += clash(risk, other) ? pressures_[risk.container] : 0;
      for_each_clash(notes.risks, risk, [&](const Risk& other) {
        if (std::ranges::count(notes.removed, other) == 0)
          cost += pressures_[risk.container] + pressures_[other.container];
      });
    }
    return cost;
  };
  return cost_of(notes.added) - cost_of(notes.removed);
}

void SegregationCost::commit(const Change& /*change*/, Notes& notes) const {
  for (const Risk& risk : notes.removed) {
    std::vector<Risk>& stretch = notes.risks[stretches_[risk.stack]];
    stretch.erase(std::ranges::find(stretch, risk));
  }
  for (const Risk& risk : notes.added) notes.risks[stretches_[risk.stack]].push_back(risk);
}

double SegregationCost::recount(const Change& change, const Notes& notes) const {
  if (hazards_.empty()) return 0;
  const auto cost = [&](auto rides_of) {
    std::vector<Risk> all;
    for (const Proposal& it : change.proposals) {
      for (const Ride& ride : rides_of(it)) {
        if (ride.dangerous) all.push_back({ride.legs(), 0, ride.container, it.stack});
      }
    }
    const std::size_t own = all.size();
    for (const Risk& risk : std::views::join(notes.risks)) {
      if (std::ranges::count(change.proposals, risk.stack, &Proposal::stack) == 0)
        all.push_back(risk);
    }
    double sum = 0;
    for (std::size_t one = 0; one < own; ++one) {
      for (const Risk& other : std::span(all).subspan(one + 1)) {
        const std::vector<Berth> pair{{all[one].container, {all[one].stack}},
                                      {other.container, {other.stack}}};
        if ((all[one].legs & other.legs) != 0 && !find_too_close(instance(), 0, pair, 1).empty())
          sum += pressures_[all[one].container] + pressures_[other.container];
      }
    }
    return sum;
  };
  return cost([](const Proposal& it) -> auto& { return it.rides; }) -
         cost([](const Proposal& it) -> auto& { return *it.present; });
}

void SegregationCost::press(const Round& round) {
  if (hazards_.empty()) return;
  risks_ = find_risks();
  blamed_.assign(blamed_.size(), false);
  for (const Risk& risk : std::views::join(risks_))
    for_each_clash(risks_, risk, [&](const Risk& /*other*/) { blamed_[risk.container] = true; });
  const float least =
      least_risk_pressure.at(round) * closing_risk.at(round) * shedding_risk.at(round);
  for (std::size_t container = 0; container < pressures_.size(); ++container)
    pressures_[container] =
        std::clamp(pressures_[container] * (blamed_[container] ? risk_rise : risk_fall), least,
                   most_risk_pressure * least);
}

void SegregationCost::add_to(Score& score) const {
  if (hazards_.empty()) return;
  const Risks risks = find_risks();
  PortSet legs = 0;
  for (const Risk& risk : std::views::join(risks))
    for_each_clash(risks, risk, [&](const Risk& other) { legs |= risk.legs & other.legs; });
  score.unseaworthy_legs += std::popcount(legs);
}

}  // namespace restow::vessel
