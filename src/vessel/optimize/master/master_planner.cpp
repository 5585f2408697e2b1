#include "vessel/optimize/master/master_planner.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "vessel/optimize/chance.hpp"
#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {
namespace {

// Costs are in lifts. A stack holds about seven cells.

/// At first as much as a small cost, so that stacks trade routes freely.
constexpr Glide noise{1, 0.1};

// A cell that a route lacks is cheap at first, so that the covers sort themselves out, and in the
// end dearer than the lifts that would find it room. Plugs are scarce, so each counts for several.
constexpr float least_lack_pressure = 0.2F;
constexpr Glide most_lack_pressure{1, 10};
constexpr float cells_a_plug = 4;
// A pressure crosses its range in some 80 sweeps, and falls more slowly, so that it does not swing.
constexpr float sweep_rise = 1.05F;
constexpr float sweep_fall = 0.98F;
// With fewer sweeps, that for a lack must hurry: it can rise by this factor over the whole plan.
constexpr double least_rise = 150;
// Beyond a stack, a route can use this share of its need as room for the search, at half the worth.
constexpr float spare_cells = 0.05F;
constexpr float spare_worth = 0.5F;
// Room in holds is a wish and not a need, so it costs less and has a wider margin.
constexpr float low_cell_pressure = 0.5F;
constexpr float spare_low_cells = 0.2F;
// For each leg. Empty holds are the worse, as they raise the centre of gravity.
constexpr float idle_deck = 0.1F;
constexpr float idle_hold = 0.5F;

// As in CoverCost, a cover's cliff is a slope at first.
constexpr Glide stacks_to_open_half{4, 0.2};
constexpr float cover_clash = 6;  // about a lift for each container of a stack
constexpr float most_clash_pressure = 3;
constexpr float cover_opening = 1.5F;

// As in BlockCost and CraneCost. All are too small to outweigh a clash.
constexpr float further_destination = 0.6F;
constexpr float stacks_to_mix_half = 0.7F;
constexpr Glide long_crane_weight{0.3, 0.1, 0.5};
constexpr float crane_band = 0.2F;  // of the long crane

/// With fewer, all heavy cargo makes for one end of the ship before the prices notice.
constexpr int revisions_a_sweep = 8;

/// What it gains to give `more` to a route that `lacks` so much. A little beyond its need still
/// gains, as room for the search.
float gain_of(float more, float lacks, float pressure, float spare) {
  const auto cost = [spare](float lack) {
    const float curved = std::clamp(lack + spare, 0.0F, spare);
    return curved * curved / (2 * spare) * spare_worth + std::max(lack, 0.0F);
  };
  return pressure * (cost(lacks) - cost(lacks - more));
}

/// How many of `more` second plugs the route can use, beside those that it `has`.
float usable(float more, float has, const Routes::Route& route) {
  return std::min(has + more, route.reefer_pairs) - std::min(has, route.reefer_pairs);
}

}  // namespace

MasterPlanner::MasterPlanner(const Routes& routes, Random random)
    : routes_(routes),
      instance_(*routes.instance),
      ports_(instance_.ports()),
      random_(random),
      weight_prices_(routes),
      plan_(instance_.stacks()),
      order_(instance_.stacks()),
      shares_(routes.all.size()),
      calls_(static_cast<std::size_t>(instance_.covers()) * ports_),
      mixes_(static_cast<std::size_t>(routes.map.blocks) * ports_ * ports_),
      even_moves_(ports_) {
  std::iota(order_.begin(), order_.end(), 0);
  for (const Routes::Route& route : routes.all) {
    for (const int port : {route.from, route.to})
      even_moves_[port] += static_cast<float>(route.cargo.size());
  }
  for (int port = 0; port < ports_; ++port)
    even_moves_[port] /= static_cast<float>(instance_.cranes(port));
}

void MasterPlanner::sweep(double progress) {
  press(progress);
  level_cranes();
  shuffle(order_, random_);
  const int between_revisions = 1 + instance_.stacks() / revisions_a_sweep;
  for (int done = 0; const int stack : order_) {
    count(stack, -1);
    choose(stack);
    count(stack, 1);
    if (++done % between_revisions == 0 && sweeps_ > 0) weight_prices_.revise(plan_);
  }
  ++sweeps_;
}

void MasterPlanner::press(double progress) {
  const Round round{progress};
  noise_ = noise.at(round);
  softness_ = stacks_to_open_half.at(round);
  crane_weight_ = long_crane_weight.at(round);

  const float most = most_lack_pressure.at(round);
  const double stride = progress - std::exchange(progress_, progress);
  const float rise = std::max(sweep_rise, static_cast<float>(std::pow(least_rise, stride)));
  const auto revise = [&](Supply& supply, float needed, float scale) {
    supply.pressure = std::clamp(supply.pressure * (supply.given < needed ? rise : sweep_fall),
                                 least_lack_pressure * scale, most * scale);
  };
  for (std::size_t index = 0; index < shares_.size(); ++index) {
    const Routes::Route& route = routes_.all[index];
    Share& share = shares_[index];
    revise(share.cells, route.cells, 1);
    revise(share.plugs, route.reefers, cells_a_plug);
    share.moves_a_cell =
        static_cast<float>(route.cargo.size()) / std::max({share.cells.given, route.cells, 1.0F});
  }
  for (Call& call : calls_)
    call.pressure =
        std::clamp(call.pressure * (call.staying > 0 && call.moving > 0 ? sweep_rise : sweep_fall),
                   1.0F, most_clash_pressure);
  mixing_.resize(64);
  const float half = stacks_to_mix_half;
  for (std::size_t stacks = 0; stacks < mixing_.size(); ++stacks) {
    const auto before = static_cast<float>(stacks);
    mixing_[stacks] =
        further_destination * ((before + 1) / (before + 1 + half) - before / (before + half));
  }
}

/// As CraneCost does. More room for a route takes moves from its other stacks, so a stack pays only
/// for what its own moves cost beyond theirs.
void MasterPlanner::level_cranes() {
  const WorkMap& map = routes_.map;
  moves_.assign(static_cast<std::size_t>(ports_) * map.bays(), 0);
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (const int route : plan_[stack]) {
      for (const int port : {routes_.all[route].from, routes_.all[route].to}) {
        for (const int reach : map.reaches_of(stack))
          moves_[port * map.bays() + reach] +=
              routes_.rooms[stack].cells * shares_[route].moves_a_cell;
      }
    }
  }
  levels_.clear();
  crane_prices_.clear();
  for (int port = 0; port < ports_; ++port) {
    const float longest =
        std::max(std::ranges::max(std::span(moves_).subspan(port * map.bays(), map.bays())),
                 even_moves_[port]);
    const float band = routes_.usual_cells + crane_band * longest;
    levels_.push_back(longest - band);
    crane_prices_.push_back(crane_weight_ / band);
  }
  for (Share& share : shares_) share.mean_crane = 0;
  for (int stack = 0; stack < instance_.stacks(); ++stack) {
    for (const int route : plan_[stack])
      shares_[route].mean_crane += (crane_price(stack, routes_.all[route].from) +
                                    crane_price(stack, routes_.all[route].to)) *
                                   routes_.rooms[stack].cells /
                                   std::max(shares_[route].cells.given, 1.0F);
  }
}

float MasterPlanner::crane_price(int stack, int port) const {
  float excess = 0;
  for (const int reach : routes_.map.reaches_of(stack))
    excess += std::max(moves_[port * routes_.map.bays() + reach] - levels_[port], 0.0F);
  return crane_prices_[port] * excess;
}

void MasterPlanner::count(int stack, int sign) {
  const float cells = static_cast<float>(sign) * routes_.rooms[stack].cells;
  for (const int index : plan_[stack]) {
    const int from = routes_.all[index].from;
    const int to = routes_.all[index].to;
    shares_[index].cells.given += cells;
    shares_[index].low_cells += low_cells_of(stack, cells);
    const float seconds = static_cast<float>(sign) * routes_.rooms[stack].second_plugs;
    shares_[index].plugs.given += static_cast<float>(sign) * routes_.rooms[stack].plugs +
                                  usable(seconds, shares_[index].second_plugs, routes_.all[index]);
    shares_[index].second_plugs += seconds;
    for (int leg = from; leg < to; ++leg) {
      mixes_[mix_at(stack, 0) + leg] += sign;
      mixes_[mix_at(stack, to) + leg] += sign;
    }
    for (const int cover : instance_.covers_below(stack)) {
      for (int port = from + 1; port < to; ++port) calls_[cover * ports_ + port].staying += sign;
    }
    for (const int port : {from, to}) {
      for (const int cover : instance_.covers_above(stack))
        calls_[cover * ports_ + port].moving += sign;
      for (const int reach : routes_.map.reaches_of(stack))
        moves_[port * routes_.map.bays() + reach] += cells * shares_[index].moves_a_cell;
    }
  }
}

void MasterPlanner::choose(int stack) {
  const auto [cells, plugs, second_plugs] = routes_.rooms[stack];
  plan_[stack].clear();
  if (cells == 0) return;
  // By port: the cost of coming or going, that of each move, and that of staying.
  std::array<float, limits::ports> ending;
  std::array<float, limits::ports> moving;
  std::array<float, limits::ports> staying;
  const float low_cells = low_cells_of(stack, cells);

  for (int port = 0; port < ports_; ++port) {
    moving[port] = crane_price(stack, port);
    ending[port] = staying[port] = 0;
    for (const int cover : instance_.covers_above(stack)) {
      const Call& call = calls_[cover * ports_ + port];
      ending[port] +=
          (cover_opening + cover_clash * call.pressure * static_cast<float>(call.staying)) *
          (opened(call.moving + 1) - opened(call.moving));
    }
    for (const int cover : instance_.covers_below(stack)) {
      const Call& call = calls_[cover * ports_ + port];
      staying[port] += cover_clash * call.pressure * opened(call.moving);
    }
  }
  const float idle = instance_.stack(stack).counts_as_deck() ? idle_deck : idle_hold;
  const auto mixing = [&](int destination, int leg) {
    return mixing_[std::min<std::size_t>(mixes_[mix_at(stack, destination) + leg],
                                         mixing_.size() - 1)];
  };

  // The cheapest way to each port, and the port where its last route begins, if it has one.
  std::array<float, limits::ports> least{};
  std::array<int, limits::ports> starts{};
  for (int to = 1; to < ports_; ++to) {
    least[to] = least[to - 1] + idle;
    starts[to] = to;
    float on_the_way = ending[to];
    for (int from = to - 1; from >= 0; on_the_way += staying[from--]) {
      on_the_way += mixing(to, from) - mixing(0, from);
      const int index = routes_.index_of(from, to);
      const Routes::Route& route = routes_.all[index];
      if (route.cells == 0 || instance_.stack(stack).reserved_for.value_or(to) != to) continue;
      const Share& share = shares_[index];
      float cost = least[from] + on_the_way + ending[from] + weight_prices_.of(index, stack) +
                   cells * share.moves_a_cell * (moving[from] + moving[to] - share.mean_crane) -
                   gain_of(cells, route.cells - share.cells.given, share.cells.pressure,
                           routes_.usual_cells + spare_cells * route.cells);
      if (plugs > 0)
        cost -= gain_of(plugs + usable(second_plugs, share.second_plugs, route),
                        route.reefers - share.plugs.given, share.plugs.pressure, 1);
      if (route.low_cells > 0 && low_cells > 0)
        cost -= gain_of(low_cells, route.low_cells - share.low_cells, low_cell_pressure,
                        routes_.usual_cells + spare_low_cells * route.cells);
      cost += noise_ * (1 - metropolis().allowance(random_.next(), random_));
      if (cost >= least[to]) continue;
      least[to] = cost;
      starts[to] = from;
    }
  }
  for (int port = ports_ - 1; port > 0; port = std::min(starts[port], port - 1)) {
    if (starts[port] < port) plan_[stack].push_back(routes_.index_of(starts[port], port));
  }
}

float MasterPlanner::trouble() const {
  float sum = 0;
  for (std::size_t index = 0; index < shares_.size(); ++index)
    sum += std::max(routes_.all[index].cells - shares_[index].cells.given, 0.0F) +
           cells_a_plug * std::max(routes_.all[index].reefers - shares_[index].plugs.given, 0.0F);
  for (const Call& call : calls_)
    sum += call.moving > 0 ? static_cast<float>(call.staying) * routes_.usual_cells : 0;
  return sum;
}

}  // namespace restow::vessel
