// Every limit is nearly linear in the tonnes of each tank. So a linear program finds the ballast,
// and is solved again with the slopes at its own answer until that settles.

#include "vessel/construct/ballast/least_ballast.hpp"

#include <ClpSimplex.hpp>
#include <cmath>
#include <numeric>
#include <tuple>

namespace restow::vessel {
namespace {

double sum_of(std::span<const double> tonnes) {
  return std::reduce(tonnes.begin(), tonnes.end());
}

class BallastSearch {
 public:
  BallastSearch(const StabilityModel& model, const Loading& unballasted)
      : model_(model),
        tanks_(model.data().tanks),
        unballasted_(unballasted),
        tonnes_(tanks_.size()),
        fixed_(tanks_.size()) {}

  Ballast run(std::span<const double> known) {
    weigh({});
    if (best_.seaworthy || tanks_.empty()) return best_;
    const std::vector<HydrostaticRow>& table = model_.data().hydrostatics;
    const double light = unballasted_.displacement();
    double heavy = light;
    for (const Tank& tank : tanks_) heavy += tank.capacity;
    if (!table.back().x) {
      search({0, heavy - light}, std::nullopt);
    } else {
      // The window for x jumps from row to row. The first row that will do needs the least.
      constexpr double inside = 0.02;  // tonnes, so that rounding does not change the row
      for (int row = model_.row_for(light); row <= model_.row_for(heavy) && !best_.seaworthy; ++row)
        search({std::min(table[row - 1].displacement + inside, heavy) - light,
                std::max(table[row].displacement - inside - light, 0.0)},
               row);
    }
    if (known.size() == tanks_.size()) weigh({known.begin(), known.end()});
    return best_;
  }

 private:
  /// The ballast that it is worth to come one tonne or metre nearer the limit: enough for a lever
  /// of a fifth of a metre.
  [[nodiscard]] double worth_of(const Reading& it) const {
    if (it.limit == Limit::displacement) return 1000;
    constexpr double least_tolerance = 0.001;  // a limit of 0 has none
    return unballasted_.displacement() / 200 / std::max(it.tolerance(), least_tolerance);
  }

  /// Keeps the ballast if it is the best so far. Returns its cost.
  double weigh(std::vector<double> tonnes) {
    for (std::size_t tank = 0; tank < tonnes.size(); ++tank)
      tonnes[tank] =
          std::clamp(std::round(1000 * tonnes[tank]) / 1000, 0.0, tanks_[tank].capacity) + 0.0;
    double cost = sum_of(tonnes);
    bool seaworthy = true;
    for (const Reading& it : model_.read(model_.ballasted(unballasted_, tonnes))) {
      if (it.holds()) continue;
      seaworthy = false;
      cost += worth_of(it) * it.excess();
    }
    if (std::pair(!seaworthy, cost) < std::pair(!best_.seaworthy, least_cost_)) {
      if (sum_of(tonnes) == 0) tonnes.clear();
      best_ = {std::move(tonnes), seaworthy};
      least_cost_ = cost;
    }
    return cost;
  }

  /// With a `total` of ballast in that window. No slope shows what a slack tank costs in GM, so
  /// while that is short, one after another is made full or empty.
  void search(const Window& total, std::optional<int> row) {
    fixed_.assign(fixed_.size(), false);
    for (settle(total, row); lacks_gm(); settle(total, row)) {
      std::optional<std::size_t> nearest;
      const auto nearness = [&](std::size_t tank) {
        return std::abs(tonnes_[tank] / tanks_[tank].capacity - 0.5);
      };
      for (std::size_t tank = 0; tank < tanks_.size(); ++tank) {
        if (free_surface_of(tanks_[tank], tonnes_[tank]) > 0 &&
            (!nearest || nearness(tank) > nearness(*nearest)))
          nearest = tank;
      }
      if (!nearest) return;
      fixed_[*nearest] = true;
      tonnes_[*nearest] =
          2 * tonnes_[*nearest] > tanks_[*nearest].capacity ? tanks_[*nearest].capacity : 0;
    }
  }

  [[nodiscard]] bool lacks_gm() const {
    constexpr double hardly = 0.01;  // metres
    const std::vector<Reading> readings = model_.read(model_.ballasted(unballasted_, tonnes_));
    const Reading& gm = *std::ranges::find(readings, Limit::gm, &Reading::limit);
    return gm.value < gm.window.low + hardly;
  }

  void settle(const Window& total, std::optional<int> row) {
    constexpr int free_steps = 3;  // after those, ever shorter ones keep it from swinging
    constexpr int most_steps = 9;
    constexpr double settled = 0.002;  // of the cost
    double reach = 1;
    for (int step = 0; step < most_steps; ++step) {
      if (step >= free_steps) reach /= 2;
      const std::optional<double> expected = improve(total, row, reach);
      if (!expected) return;
      const double cost = weigh(tonnes_);
      if (step > 0 && std::abs(cost - *expected) <= settled * cost) return;
    }
  }

  /// Moves each tank by up to `reach` of its capacity. Returns the cost that the slopes promise.
  std::optional<double> improve(const Window& total, std::optional<int> fixed_row, double reach) {
    const Loading loading = model_.ballasted(unballasted_, tonnes_);
    const int row = fixed_row.value_or(model_.row_for(loading.displacement()));
    const std::vector<Reading> readings = model_.read(loading, row);
    // A constraint for each reading, in tonnes of its worth; and one for the total.
    const auto count = static_cast<int>(readings.size());
    const auto worth = [&](int at) {
      return std::isfinite(readings[at].window.low) ? worth_of(readings[at]) : 0;
    };
    std::vector<int> starts{0};
    std::vector<int> constraints;
    std::vector<double> values;
    std::vector<double> least;
    std::vector<double> most;
    const auto add_entry = [&](int constraint, double value) {
      if (std::abs(value) < 1e-7) return;  // it is rounding
      constraints.push_back(constraint);
      values.push_back(value);
    };
    const auto end_variable = [&](double low, double high) {
      starts.push_back(static_cast<int>(values.size()));
      least.push_back(low);
      most.push_back(high);
    };
    for (int tank = 0; tank < std::ssize(tanks_); ++tank) {
      const double now = tonnes_[tank];
      const std::vector<double> slopes =
          model_.slopes(loading, readings, row,
                        [&](Loading& it, double more) { model_.fill(it, tank, now, now + more); });
      for (int at = 0; at < count; ++at) add_entry(at, slopes[at] * worth(at));
      add_entry(count, 1);
      const double capacity = tanks_[tank].capacity;
      const double step = fixed_[tank] ? 0 : reach * capacity;
      end_variable(std::max(-now, -step), std::min(capacity - now, step));
    }
    std::vector<double> lows;
    std::vector<double> highs;
    for (int at = 0; at < count; ++at) {
      const auto& [limit, value, window, frame] = readings[at];
      lows.push_back(worth(at) > 0 ? (window.low - value) * worth(at) : 0);
      highs.push_back(worth(at) > 0 ? (window.high - value) * worth(at) : 0);
      for (const int excess : {1, -1}) {
        add_entry(at, excess);
        end_variable(0, COIN_DBL_MAX);
      }
    }
    const double before = sum_of(tonnes_);
    lows.push_back(total.low - before);
    highs.push_back(total.high - before);

    ClpSimplex program;
    program.setLogLevel(0);
    program.loadProblem(static_cast<int>(least.size()), count + 1, starts.data(),
                        constraints.data(), values.data(), least.data(), most.data(),
                        std::vector<double>(least.size(), 1).data(), lows.data(), highs.data());
    program.dual();
    if (!program.isProvenOptimal()) return std::nullopt;
    for (std::size_t tank = 0; tank < tanks_.size(); ++tank)
      tonnes_[tank] =
          std::clamp(tonnes_[tank] + program.getColSolution()[tank], 0.0, tanks_[tank].capacity);
    return before + program.objectiveValue();
  }

  const StabilityModel& model_;
  std::span<const Tank> tanks_;
  const Loading& unballasted_;
  std::vector<double> tonnes_;  // the latest answer
  std::vector<bool> fixed_;     // by tank: it is to stay full or empty
  Ballast best_;
  double least_cost_ = HUGE_VAL;
};

}  // namespace

Ballast least_ballast(const StabilityModel& model, const Loading& unballasted,
                      std::span<const double> known) {
  return BallastSearch(model, unballasted).run(known);
}

}  // namespace restow::vessel
