#include "vessel/model/seaworthy/stability_model.hpp"
#include "restow/limits.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace restow::vessel {
namespace {

constexpr Window endless{-HUGE_VAL, HUGE_VAL};

int nearest_frame(std::span<const Frame> frames, double x) {
  return static_cast<int>(
      std::ranges::min_element(frames, {}, [x](const Frame& it) { return std::abs(it.x - x); }) -
      frames.begin());
}

bool is_stress(Limit limit) {
  return limit == Limit::shear || limit == Limit::bending;
}

/// Raises `greatest` to the share of its limit that a stress reaches.
void note_share(const Reading& stress, std::optional<double>& greatest) {
  const double end = stress.value < 0 ? stress.window.low : stress.window.high;
  if (std::isfinite(end) && end != 0) greatest = std::max(greatest.value_or(0), stress.value / end);
}

}  // namespace

std::string_view to_string(Limit limit) {
  constexpr std::array names{"displacement", "draught", "trim", "x", "y", "gm", "shear", "bending"};
  return names.at(static_cast<std::size_t>(limit));
}

double Reading::excess() const {
  return std::max({0.0, window.low - value, value - window.high});
}

double Reading::tolerance() const {
  constexpr double rounding = 1e-9;
  if (limit == Limit::displacement) return rounding;
  return rounding +
         0.001 * (is_stress(limit) ? std::max(std::abs(window.low), std::abs(window.high)) : 1);
}

StabilityModel::StabilityModel(const Vessel& vessel) : vessel_(&vessel) {
  const std::vector<Frame>& frames = data().frames;
  for (const Stack& stack : vessel.stacks) frames_.push_back(nearest_frame(frames, stack.base[0]));
  for (const Tank& tank : data().tanks) {
    std::vector<Tank::Share>& shares = shares_.emplace_back(tank.frames);
    if (shares.empty() && !frames.empty()) shares = {{nearest_frame(frames, tank.x)}};
    double sum = 0;
    for (const Tank::Share& it : shares) sum += it.share;
    for (Tank::Share& it : shares) it.share /= sum;
  }
}

Loading StabilityModel::light_ship() const {
  Loading loading{Mass::of_light_ship(*vessel_)};
  for (const Frame& frame : data().frames) loading.at_frames.push_back(frame.weight);
  return loading;
}

void StabilityModel::fill(Loading& loading, int tank, double from, double to) const {
  const Tank& it = data().tanks[tank];
  const auto water = [&](double tonnes) {
    return Mass::at({it.x, it.y, std::lerp(it.z[0], it.z[1], tonnes / it.capacity)}, 1000 * tonnes);
  };
  loading.mass.add(water(to));
  loading.mass.add(water(from), -1);
  for (const auto [frame, share] : shares_[tank]) loading.at_frames[frame] += share * (to - from);
}

Loading StabilityModel::ballasted(Loading loading, std::span<const double> ballast) const {
  for (int tank = 0; tank < std::ssize(ballast); ++tank) {
    fill(loading, tank, 0, ballast[tank]);
    loading.free_surface += free_surface_of(data().tanks[tank], ballast[tank]);
  }
  return loading;
}

int StabilityModel::row_for(double displacement) const {
  const std::vector<HydrostaticRow>& table = data().hydrostatics;
  return static_cast<int>(std::ranges::lower_bound(table.begin() + 1, table.end() - 1, displacement,
                                                   {}, &HydrostaticRow::displacement) -
                          table.begin());
}

template <class Visit>
void StabilityModel::for_each_reading(const Loading& loading, int row, Visit visit) const {
  const std::vector<HydrostaticRow>& table = data().hydrostatics;
  const HydrostaticRow& below = table[row - 1];
  const HydrostaticRow& above = table[row];
  const double tonnes = loading.displacement();
  const double share = (tonnes - below.displacement) / (above.displacement - below.displacement);
  const auto between = [&](std::optional<double> HydrostaticRow::* key) {
    return std::lerp((below.*key).value_or(0), (above.*key).value_or(0), share);
  };
  const auto [x, y, z] = loading.mass.centre().value_or(Point{});

  const auto add = [&](Limit limit, double value, const std::optional<Window>& window) {
    visit(Reading{limit, value, window.value_or(endless)});
  };
  add(Limit::displacement, tonnes, Window{table.front().displacement, table.back().displacement});
  if (above.draught) add(Limit::draught, between(&HydrostaticRow::draught), data().draught);
  if (above.mct) {
    const double mct = std::max(between(&HydrostaticRow::mct), 1e-9);
    add(Limit::trim, tonnes * (between(&HydrostaticRow::lcb) - x) / (100 * mct), data().trim);
  }
  add(Limit::x, x, above.x);
  add(Limit::y, y, data().y);
  add(Limit::gm, std::lerp(below.km, above.km, share) - z - loading.free_surface / tonnes,
      data().gm);
  if (!data().frames.empty()) for_each_stress(loading, row, share, visit);
}

template <class Visit>
void StabilityModel::for_each_stress(const Loading& loading, int row, double share,
                                     Visit visit) const {
  const std::span<const Frame> frames = data().frames;
  const auto count = static_cast<int>(frames.size());
  std::array<double, limits::frames> moments;  // up to `count`
  double shear = 0;
  double moment = 0;
  for (int at = 0; at < count; ++at) {
    const Frame& frame = frames[at];
    if (at > 0) moment += shear * (frames[at - 1].x - frame.x);
    shear += loading.at_frames[at] - frame.buoyancy[row - 1] -
             share * (frame.buoyancy[row] - frame.buoyancy[row - 1]);
    moments[at] = moment;
    visit(Reading{Limit::shear, shear, frame.shear.value_or(endless), at});
  }
  // A ship that is not on an even keel leaves a moment at the stern, which its trim takes up.
  const double length = frames[0].x - frames.back().x;
  for (int at = 0; at < count; ++at)
    visit(Reading{Limit::bending, moments[at] - moment * (frames[0].x - frames[at].x) / length,
                  frames[at].bending.value_or(endless), at});
}

[[gnu::flatten]] std::vector<Reading> StabilityModel::read(const Loading& loading, int row) const {
  std::vector<Reading> readings;
  readings.reserve(static_cast<std::size_t>(Limit::shear) + 2 * data().frames.size());
  for_each_reading(loading, row, [&](const Reading& it) { readings.push_back(it); });
  return readings;
}

[[gnu::flatten]] double StabilityModel::strain(const Loading& loading) const {
  double sum = 0;
  for_each_reading(loading, row_for(loading.displacement()), [&](const Reading& it) {
    if (it.value < it.window.low || it.value > it.window.high) sum += it.excess() / it.tolerance();
  });
  return sum;
}

bool StabilityModel::holds(const Loading& loading) const {
  return std::ranges::all_of(read(loading), &Reading::holds);
}

Condition StabilityModel::condition(const Loading& unballasted,
                                    std::span<const double> ballast) const {
  const Loading loading = ballasted(unballasted, ballast);
  Condition found{.displacement = loading.displacement(),
                  .ballast = std::reduce(ballast.begin(), ballast.end()),
                  .centre = loading.mass.centre().value_or(Point{})};
  for (const Reading& it : read(loading)) {
    if (!it.holds()) found.passed.push_back(it);
    if (!it.holds() && it.limit == Limit::displacement) return found;
    if (it.limit == Limit::draught) found.draught = it.value;
    if (it.limit == Limit::trim) found.trim = it.value;
    if (it.limit == Limit::gm) found.gm = it.value;
    if (!is_stress(it.limit)) continue;
    (it.limit == Limit::shear ? found.shear : found.bending).push_back(it.value);
    note_share(it, it.limit == Limit::shear ? found.shear_share : found.bending_share);
  }
  if (const double gm = found.gm.value_or(0); gm > 0)
    found.list = std::atan(found.centre[1] / gm) * 180 / std::numbers::pi;
  return found;
}

}  // namespace restow::vessel
