#include "vessel/optimize/master/weight_prices.hpp"

#include "vessel/optimize/seaworthy/slopes.hpp"

namespace restow::vessel {
namespace {

// A toll is in lifts for a usual move on one leg, and an excess in usual moves for each cell of the
// ship. At a higher toll, routes would rather go without room than pay.
constexpr double most_toll = 0.025;
// What an excess adds to a toll for good, and for one revision. The second damps the swings of the
// first.
constexpr double lasting_gain = 0.001;
constexpr double passing_gain = 0.06;
constexpr double aim_inside = 0.01;       // for what the estimate of a slot plan misses
constexpr double share_of_a_frame = 0.3;  // about three neighbours pass their limits together

}  // namespace

WeightPrices::WeightPrices(const Routes& routes)
    : routes_(routes),
      instance_(*routes.instance),
      ports_(instance_.ports()),
      usual_(instance_),
      limits_(instance_.legs()),
      spreads_(routes.all.size()),
      prices_(static_cast<std::size_t>(instance_.stacks()) * ports_) {
  if (instance_.judged_legs() > 0) model_.emplace(instance_.voyage().vessel);
  for (int index = 0; index < instance_.stacks(); ++index) {
    const Stack& stack = instance_.stack(index);
    Point centre = stack.base;
    centre[2] += double{routes.rooms[index].cells} / stack.halves * standard_height / 1000.0;
    stacks_.push_back({centre, stack.counts_as_deck(), model_ ? model_->frame_of(index) : 0});
  }
}

void WeightPrices::revise(const MasterPlan& plan) {
  if (!model_ && instance_.voyage().balance.empty()) return;
  for (int leg = 0; const Loading& loading : spread(plan)) {
    const std::vector<double> prices = revise_tolls(leg, loading);
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      const Site& site = stacks_[stack];
      double price = prices[Slopes::first_frame + site.frame];
      for (int axis = 0; axis < 3; ++axis) price += prices[axis] * site.centre[axis];
      prices_[stack * ports_ + leg + 1] = prices_[stack * ports_ + leg] + static_cast<float>(price);
    }
    ++leg;
  }
  find_reliefs(plan);
}

/// Returns the ship on each leg.
std::vector<Loading> WeightPrices::spread(const MasterPlan& plan) {
  std::ranges::fill(spreads_, std::array<Level, 2>{});
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (const int route : plan[stack])
      spreads_[route][level_of(stack)].cells += routes_.rooms[stack].cells;
  }
  for (std::size_t index = 0; index < spreads_.size(); ++index) {
    const Routes::Route& route = routes_.all[index];
    auto& [holds, decks] = spreads_[index];
    const float low = route.heaviest(holds.cells);
    holds.weight = holds.cells > 0 ? low / holds.cells : route.heaviest(1);
    decks.weight = (route.heaviest(route.cells) - low) /
                   std::max({decks.cells, route.cells - holds.cells, 1.0F});
  }
  // By port: what comes aboard, less what leaves.
  const Loading light =
      model_ ? model_->light_ship() : Loading{Mass::of_light_ship(instance_.voyage().vessel)};
  std::vector<Loading> loadings(ports_, Loading{{}, std::vector<double>(light.at_frames.size())});
  loadings.front() = light;
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (const int route : plan[stack]) {
      const Mass mass =
          Mass::at(stacks_[stack].centre,
                   routes_.rooms[stack].cells * spreads_[route][level_of(stack)].weight);
      loadings[routes_.all[route].from].add(stacks_[stack].frame, mass);
      loadings[routes_.all[route].to].add(stacks_[stack].frame, mass, -1);
    }
  }
  loadings.pop_back();
  for (std::size_t leg = 1; leg < loadings.size(); ++leg) {
    loadings[leg].mass.add(loadings[leg - 1].mass);
    std::ranges::transform(loadings[leg].at_frames, loadings[leg - 1].at_frames,
                           loadings[leg].at_frames.begin(), std::plus{});
  }
  return loadings;
}

/// Returns the price of each lever.
std::vector<double> WeightPrices::revise_tolls(int leg, const Loading& loading) {
  const std::size_t levers =
      Slopes::first_frame + std::max<std::size_t>(loading.at_frames.size(), 1);
  std::vector<Limit>& limits = limits_[leg];
  const bool first = limits.empty();
  std::vector<Reading> readings;
  if (leg < instance_.judged_legs() && model_) {
    readings = model_->read(loading);
    if (first) {
      const Slopes slopes(*model_, loading, readings, usual_);
      for (std::size_t at = 0; at < readings.size(); ++at) {
        Limit& limit = limits.emplace_back();
        limit.unit = slopes.units[at];
        limit.share = readings[at].frame < 0 ? 1 : share_of_a_frame;
        for (const std::vector<double>& lever : slopes.by_lever)
          limit.slopes.push_back(lever[at] / limit.unit);
      }
    }
  }
  for (int axis = 0; axis < 3 && leg < std::ssize(instance_.voyage().balance); ++axis) {
    const std::optional<Window>& window = instance_.voyage().balance[leg][axis];
    if (!window) continue;
    const double weight = std::max(loading.mass.weight, 1.0);
    readings.push_back({.value = loading.mass.moment[axis] / weight, .window = *window});
    if (!first) continue;
    const double moment = usual_.kilograms * usual_.metres[axis];
    limits.emplace_back(std::vector<double>(levers), moment / weight).slopes[axis] = 1 / moment;
  }

  const double cells = routes_.usual_cells * static_cast<double>(instance_.stacks());
  std::vector<double> prices(levers);
  for (std::size_t at = 0; at < limits.size(); ++at) {
    Limit& limit = limits[at];
    const auto& [kind, value, window, frame] = readings[at];
    const double scale = limit.unit * cells;
    const double inset = std::min(aim_inside * scale, (window.high - window.low) / 2);
    const double above = (value - window.high + inset) / scale;
    const double below = (value - window.low - inset) / scale;
    const auto after = [&](double gain) {
      return std::clamp(limit.toll + gain * above, 0.0, most_toll) +
             std::clamp(limit.toll + gain * below, -most_toll, 0.0);
    };
    const double price = limit.share * after(passing_gain);
    limit.toll = after(lasting_gain);
    for (std::size_t lever = 0; lever < levers && price != 0; ++lever)
      prices[lever] += price * limit.slopes[lever];
  }
  return prices;
}

void WeightPrices::find_reliefs(const MasterPlan& plan) {
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (const int route : plan[stack]) {
      Level& level = spreads_[route][level_of(stack)];
      level.mean_price += on_the_way(route, stack) * routes_.rooms[stack].cells / level.cells;
    }
  }
  for (std::size_t index = 0; index < spreads_.size(); ++index) {
    const Routes::Route& route = routes_.all[index];
    auto& [holds, decks] = spreads_[index];
    if (holds.cells == 0) holds.mean_price = decks.mean_price;
    if (decks.cells == 0) decks.mean_price = holds.mean_price;
    // One more cell in a hold also brings the heaviest cargo of the decks down.
    const float lowered = route.heaviest(holds.cells + 1) - route.heaviest(holds.cells);
    holds.relief =
        lowered * (holds.mean_price - decks.mean_price) - holds.weight * holds.mean_price;
    decks.relief = -decks.weight * decks.mean_price;
  }
}

}  // namespace restow::vessel
