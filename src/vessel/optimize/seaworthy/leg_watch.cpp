#include "vessel/optimize/seaworthy/leg_watch.hpp"

#include <cmath>

namespace restow::vessel {
namespace {

/// Next to nothing: under the heat of the search, a reading wanders some ten moves past it.
constexpr double least_demand = 0.01;

// A margin in usual moves is this cost over the pressure, so that the heat seldom crosses it. It
// also covers what the straight lines miss.
constexpr double margin_cost = 3;
constexpr double least_margin = 0.3;
constexpr double most_margin = 10;

/// In usual moves. A round seldom takes a reading further, and the next would bring it back.
constexpr double reach_of_a_round = 100;

}  // namespace

void LegWatch::press(const Loading& unballasted, const Terms& terms) {
  Loading loading = model_->ballasted(unballasted, ballast_);
  std::vector<Reading> readings = model_->read(loading);
  // They hang on little but the displacement.
  constexpr double most_drift = 0.001;
  if (!slopes_ || std::abs(loading.displacement() / sloped_at_ - 1) > most_drift) {
    slopes_.emplace(*model_, loading, readings, usual_);
    sloped_at_ = loading.displacement();
  }
  revise_demands(readings, slopes_->units, terms);
  gauges_ = Gauges(readings, demands_, slopes_->by_lever, reach_of_a_round);
  Gauges::Needles needles = gauges_.at_rest();
  const bool at_ease = gauges_.cost_after(needles, {}, needles) == 0;
  if (ballast_.empty() || (at_ease && std::ranges::max(ballast_) == 0)) return;
  trim_ballast(loading, readings, terms.ballast_price);
  readings = model_->read(model_->ballasted(unballasted, ballast_));
  gauges_ = Gauges(readings, demands_, slopes_->by_lever, reach_of_a_round);
}

void LegWatch::revise_demands(std::span<const Reading> readings, std::span<const double> units,
                              const Terms& terms) {
  demands_.resize(readings.size());
  for (std::size_t at = 0; at < readings.size(); ++at) {
    const Reading& it = readings[at];
    auto& [unit, margin, pressure] = demands_[at];
    unit = units[at];
    const double room = std::min(it.value - it.window.low, it.window.high - it.value);
    const bool missed = !it.holds() || (terms.keeps_margins &&
                                        pressure < margin_cost / least_margin && room < margin / 2);
    pressure = std::min(std::max(pressure * (missed ? terms.rise : terms.fall), least_demand),
                        terms.most_pressure);
    margin = unit *
             std::clamp(margin_cost / std::max(pressure, least_demand), least_margin, most_margin);
    margin = std::min(margin, std::max((it.window.high - it.window.low) / 4, unit / 100));
  }
}

/// By trial and error, from the ballast of the last round.
void LegWatch::trim_ballast(const Loading& loading, std::span<const Reading> readings,
                            double price) {
  constexpr int trials_a_tank = 8;  // it need only follow the cargo, which changes slowly
  constexpr int sizes = 11;         // of steps, each half the last
  const std::vector<Tank>& tanks = model_->data().tanks;
  const auto count = static_cast<int>(tanks.size());
  const int row = model_->row_for(loading.displacement());
  std::vector<std::vector<double>> slopes;
  slopes.reserve(tanks.size());
  for (int tank = 0; tank < count; ++tank)
    slopes.push_back(model_->slopes(loading, readings, row, [&](Loading& it, double more) {
      model_->fill(it, tank, ballast_[tank], ballast_[tank] + more);
    }));
  slopes.push_back(model_->slopes(loading, readings, row,
                                  [](Loading& it, double more) { it.free_surface += more; }));
  const Gauges gauges(readings, demands_, slopes, 1e12);
  Gauges::Needles needles = gauges.at_rest();
  Gauges::Needles tried = needles;
  float cost = gauges.cost_after(needles, {}, tried);
  for (int trial = 0; trial < trials_a_tank * count; ++trial) {
    // One tank alone, or two that fill together or pump from one to the other.
    const std::array<int, 2> chosen{random_.below(count), random_.below(count)};
    const std::size_t used = chosen[0] != chosen[1] && random_.below(2) == 0 ? 2 : 1;
    double size = tanks[chosen[0]].capacity / (1 << random_.below(sizes));
    std::array<Gauges::Pull, 3> pulls{{{count}}};
    std::array<double, 2> tonnes{};
    double added = 0;
    for (std::size_t at = 0; at < used; ++at) {
      const Tank& tank = tanks[chosen[at]];
      const double now = ballast_[chosen[at]];
      tonnes[at] = std::clamp(now + (random_.below(2) == 0 ? size : -size), 0.0, tank.capacity);
      size = std::abs(tonnes[at] - now);
      pulls[0].amount +=
          static_cast<float>(free_surface_of(tank, tonnes[at]) - free_surface_of(tank, now));
      pulls[at + 1] = {chosen[at], static_cast<float>(tonnes[at] - now)};
      added += tonnes[at] - now;
    }
    const float after = gauges.cost_after(needles, std::span(pulls).first(used + 1), tried);
    if (after - cost + price * added >= 0) continue;
    for (std::size_t at = 0; at < used; ++at) ballast_[chosen[at]] = tonnes[at];
    std::swap(needles, tried);
    cost = after;
  }
}

double LegWatch::shortfall(const Loading& unballasted) const {
  const std::vector<Reading> readings = model_->read(model_->ballasted(unballasted, ballast_));
  double worst = 0;
  for (std::size_t at = 0; at < readings.size(); ++at) {
    if (!readings[at].holds())
      worst =
          std::max(worst, readings[at].excess() / (demands_.empty() ? 1e-6 : demands_[at].unit));
  }
  return worst;
}

}  // namespace restow::vessel
