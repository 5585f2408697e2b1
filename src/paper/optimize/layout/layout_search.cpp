#include "paper/optimize/layout/layout_search.hpp"

#include <cmath>

namespace restow {
namespace {

// These were set on narrow, full ships and on wide ones with 12 to 20 ports. Results are flat
// within a factor of two of each, except the temperature.
constexpr float walk_temperature = 0.24F;
constexpr float pressure_step = 0.025F;  // for each iteration in which a segment is lacking
constexpr int relaxing_iterations = 100;

// Of 256 steps, those that supply a lacking segment, drop a split, or add one. The rest are blind.
constexpr unsigned supplying = 50;
constexpr unsigned dropping = 25;
constexpr unsigned adding = 25;

/// A setting that is drawn anew for each cycle, because the best value differs between instances.
struct Range {
  float low;
  float high;
  float draw(Random& random) const {
    return low * std::pow(high / low, static_cast<float>(random.fraction()));
  }
};
constexpr Range lift_prices{1.2F, 6};
constexpr Range trusts{0.6F, 1};       // full trust in the prices shuts out good layouts
constexpr Range relaxations{0.1F, 1};  // pressures fall by a factor of e to this power

}  // namespace

LayoutSearch::LayoutSearch(const ShipSpace& space, Layout start, Random random)
    : ports_(space.ports()),
      state_(space, std::move(start)),
      random_(random),
      prices_(ports_),
      pressures_(ports_, 1),
      weights_(ports_),
      lift_price_(lift_prices.low),
      trust_(trusts.high) {
  if (state_.lacking().empty()) note_feasible();
}

void LayoutSearch::set_prices(const BySegment<double>& prices) {
  for_each_segment(
      ports_, [&](int from, int to) { prices_(from, to) = static_cast<float>(prices(from, to)); });
}

float LayoutSearch::penalty_change(Exchange exchange) const {
  const auto one_more = [&](int from, int to) {
    return state_.shortfall(from, to) >= 0 ? weights_(from, to) : 0.0F;
  };
  const auto one_fewer = [&](int from, int to) {
    return state_.shortfall(from, to) > 0 ? weights_(from, to) : 0.0F;
  };
  const int from = exchange.from();
  const int at = exchange.at();
  const int to = exchange.to();
  if (exchange.only_lifts()) return exchange.joins() ? -lift_price_ : lift_price_;
  return exchange.joins() ? one_more(from, at) + one_more(at, to) - one_fewer(from, to)
                          : one_more(from, to) - one_fewer(from, at) - one_fewer(at, to);
}

void LayoutSearch::advance() {
  adapt_weights();
  for (int step = 0; step < steps_an_iteration; ++step) {
    const std::uint64_t bits = random_.next();
    const float allowance = walk_temperature * metropolis_.allowance(bits, random_);
    const auto kind = bits >> 56;
    if (kind >= supplying + dropping + adding) {
      try_any_stack(allowance);
    } else if (kind >= supplying + dropping) {
      try_to_add_split(allowance);
    } else if (kind >= supplying) {
      try_to_drop_split(allowance);
    } else {
      try_to_supply(allowance);
    }
    if (state_.lacking().empty()) note_feasible();
  }
}

void LayoutSearch::note_feasible() {
  if (cycle_age_ > relaxing_iterations) begin_cycle();
  // A copy takes as long as thousands of steps, so a steep descent saves only every 0.1%.
  const std::int64_t least_gain = find_ ? to_beat_ / 1000 + 1 : 1;
  if (to_beat_ - state_.lifts() < least_gain) return;
  to_beat_ = state_.lifts();
  find_ = state_.layout();
}

void LayoutSearch::begin_cycle() {
  cycle_age_ = 0;
  lift_price_ = lift_prices.draw(random_);
  trust_ = trusts.draw(random_);
  relaxation_ = relaxations.draw(random_);
}

void LayoutSearch::adapt_weights() {
  const float kept =
      ++cycle_age_ <= relaxing_iterations ? 1 - relaxation_ / relaxing_iterations : 1;
  for_each_segment(ports_, [&](int from, int to) {
    float& pressure = pressures_(from, to);
    pressure = state_.shortfall(from, to) > 0 ? pressure + pressure_step : pressure * kept;
    weights_(from, to) = pressure + trust_ * lift_price_ * prices_(from, to);
  });
}

void LayoutSearch::try_any_stack(float allowance) {
  if (state_.stack_exchanges().empty()) return;
  const Exchange exchange(state_.stack_exchanges().draw(random_));
  if (penalty_change(exchange) <= allowance) state_.change_stack(exchange);
}

void LayoutSearch::try_to_supply(float allowance) {
  if (state_.lacking().empty()) return;
  const int segment = state_.lacking().draw(random_);
  const int from = BySegment<int>::from(segment);
  const int to = BySegment<int>::to(segment);
  std::optional<Exchange> best;
  float least = allowance + walk_temperature;
  const auto consider = [&](Exchange exchange) {
    if (!state_.stack_can(exchange) || exchange.code() == undo_) return;
    const float change =
        penalty_change(exchange) + walk_temperature * static_cast<float>(random_.fraction());
    if (change >= least) return;
    least = change;
    best = exchange;
  };
  for (int port = 0; port < from; ++port) consider({port, from, to, false});
  for (int port = from + 1; port < to; ++port) consider({from, port, to, true});
  for (int port = to + 1; port < ports_; ++port) consider({from, to, port, false});
  if (!best) return;
  state_.change_stack(*best);
  undo_ = best->inverse().code();
}

void LayoutSearch::try_to_drop_split(float allowance) {
  if (state_.split_cuts().empty()) return;
  const Exchange cut(state_.split_cuts().draw(random_));
  if (penalty_change(cut) - lift_price_ <= allowance) state_.change_split(cut);
}

void LayoutSearch::try_to_add_split(float allowance) {
  if (state_.lacking().empty()) return;
  const int segment = state_.lacking().draw(random_);
  const int from = BySegment<int>::from(segment);
  const int to = BySegment<int>::to(segment);
  if (to - from < 2) return;
  const Exchange join(from, from + 1 + random_.below(to - from - 1), to, true);
  if (penalty_change(join) + lift_price_ <= allowance) state_.change_split(join);
}

}  // namespace restow
