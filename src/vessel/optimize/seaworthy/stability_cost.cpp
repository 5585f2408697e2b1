#include "vessel/optimize/seaworthy/stability_cost.hpp"

#include <numeric>

#include "vessel/construct/ballast/least_ballast.hpp"
#include "vessel/construct/scoring.hpp"

namespace restow::vessel {
namespace {

// What it may cost to be one usual move past a limit. At first that is less than a lift, so that
// cargo finds its covers while it shifts; then more than the lifts of any one move; and at last
// more than a container ashore, even one that does little to the limit.
constexpr Glide most_hull_pressure{0.3, 20, 0, Round::closing_from};
constexpr Glide shedding_pressure{1, 1000, Round::shedding_from, 0.96};
constexpr Glide last_hull_pressure{1, 20, 0.96, 0.985};

/// In lifts a tonne. While it is dear the cargo takes the shape that needs none, and when it is
/// cheap it buys back the lifts that this cost.
constexpr Glide ballast_price{0.01, 0.002, 0.5};

/// The usual moves past a limit within which finer ballast is worth looking for.
constexpr double nearly_seaworthy = 3;

}  // namespace

StabilityCost::StabilityCost(const Books& books) : Cost(books) {
  if (instance().judged_legs() == 0) return;
  model_ = std::make_unique<StabilityModel>(instance().voyage().vessel);
  const UsualMove usual(instance());
  std::vector<std::vector<double>> ballast = books.stowage.ballast;
  ballast.resize(instance().judged_legs());
  for (const std::vector<double>& tonnes : ballast) watches_.emplace_back(*model_, usual, tonnes);
}

float StabilityCost::price_legs(const Change& change, Notes& notes) const {
  if (notes.present.empty()) {
    for (const LegWatch& watch : watches_) {
      Notes::State& state = notes.present.emplace_back(watch.gauges().at_rest());
      state.cost = watch.gauges().cost_after(state.needles, {}, state.needles);
    }
    notes.proposed = notes.present;
  }
  notes.weighed = 0;
  for (const Proposal& proposal : change.proposals) notes.weighed |= proposal.legs;
  notes.weighed &= between(0, static_cast<int>(watches_.size()));
  float added = 0;
  for_each_port(notes.weighed, [&](int leg) {
    std::array<Gauges::Pull, Slopes::first_frame + Change::most_stacks> pulls{{{0}, {1}, {2}}};
    for (const Proposal& proposal : change.proposals) {
      if ((proposal.legs & only(leg)) == 0) continue;
      const Stack& stack = instance().stack(proposal.stack);
      const Load& load = books().loads(proposal.stack)[leg];
      const Moment before = moment_of(load, stack);
      const Moment after = moment_of(proposal.loads[leg], stack);
      for (int axis = 0; axis < 3; ++axis)
        pulls[axis].amount += parts_ * (after[axis] - before[axis]);
      pulls[Slopes::first_frame + proposal.side] = {
          Slopes::first_frame + model_->frame_of(proposal.stack),
          parts_ * static_cast<float>(proposal.loads[leg].weight() - load.weight())};
    }
    Notes::State& state = notes.proposed[leg];
    state.cost =
        watches_[leg].gauges().cost_after(notes.present[leg].needles, pulls, state.needles);
    added += state.cost - notes.present[leg].cost;
  });
  return added / parts_;
}

void StabilityCost::commit(const Change& /*change*/, Notes& notes) {
  for_each_port(notes.weighed,
                [&](int leg) { std::swap(notes.present[leg], notes.proposed[leg]); });
}

double StabilityCost::recount(const Change& change, const Notes& notes) const {
  double added = 0;
  for (int leg = 0; leg < std::ssize(watches_); ++leg) {
    std::vector<double> amounts(Slopes::first_frame +
                                std::max<std::size_t>(model_->data().frames.size(), 1));
    for (const Proposal& proposal : change.proposals) {
      const Mass mass = mass_added(instance(), proposal, leg);
      for (int axis = 0; axis < 3; ++axis) amounts[axis] += parts_ * mass.moment[axis];
      amounts[Slopes::first_frame + model_->frame_of(proposal.stack)] += parts_ * mass.weight;
    }
    const Gauges& gauges = watches_[leg].gauges();
    added += gauges.recount(notes.present[leg].needles, amounts) -
             gauges.recount(notes.present[leg].needles, {});
  }
  return added / parts_;
}

double StabilityCost::rounding(const Notes& notes) const {
  double size = 0;
  for (std::size_t leg = 0; leg < watches_.size(); ++leg)
    size += notes.present[leg].cost + 100 * watches_[leg].gauges().steepness();
  return 1e-5 * size;
}

std::vector<Loading> StabilityCost::loadings() const {
  std::vector<Loading> loadings(watches_.size(), model_->light_ship());
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    for (std::size_t leg = 0; leg < loadings.size(); ++leg)
      model_->add_cargo(loadings[leg], stack,
                        {static_cast<double>(books().loads(stack)[leg].weight())});
  }
  for (std::size_t leg = 0; leg < loadings.size(); ++leg) loadings[leg].mass = books().masses[leg];
  return loadings;
}

void StabilityCost::press(const Round& round) {
  if (watches_.empty()) return;
  parts_ = static_cast<float>(round.parts);
  // Before the closing stretch a pressure crosses its range in some 50 rounds, and falls more
  // slowly, so that the ship does not swing. In it, there are only a few rounds for each step.
  const bool closing = round.progress > Round::closing_from;
  const LegWatch::Terms terms{
      most_hull_pressure.at(round) * shedding_pressure.at(round) * last_hull_pressure.at(round),
      closing ? 3 : 1.15, closing ? 1 : 0.97,
      ballast_price.at(round) * (round.mending ? *round.mending / 100 : 1), !round.mending};
  sheds_ = false;
  for (std::size_t leg = 0; const Loading& loading : loadings()) {
    LegWatch& watch = watches_[leg++];
    watch.press(loading, terms);
    sheds_ |= round.progress > Round::shedding_from && watch.shortfall(loading) > 0;
  }
}

void StabilityCost::add_to(Score& score) const {
  if (watches_.empty()) return;
  for (std::size_t leg = 0; const Loading& loading : loadings()) {
    const LegWatch& watch = watches_[leg++];
    score.unseaworthy_legs += watch.shortfall(loading) > nearly_seaworthy ? 1 : 0;
    score.effort += effort::ballast_tonne *
                    std::llrint(std::reduce(watch.ballast().begin(), watch.ballast().end()));
  }
}

int StabilityCost::confirm(std::vector<std::vector<double>>& ballast) const {
  int failures = 0;
  ballast.clear();
  if (watches_.empty()) return 0;
  for (const Loading& loading : loadings()) {
    const LegWatch& watch = watches_[ballast.size()];
    ballast.push_back(watch.ballast());
    if (const double shortfall = watch.shortfall(loading);
        shortfall == 0 || shortfall > nearly_seaworthy)
      continue;
    Ballast found = least_ballast(*model_, loading);
    failures += found.seaworthy ? 0 : 1;
    ballast.back() = std::move(found.tonnes);
  }
  return failures;
}

}  // namespace restow::vessel
