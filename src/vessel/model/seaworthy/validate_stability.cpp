#include "vessel/model/seaworthy/validate_stability.hpp"

#include <algorithm>
#include <cmath>

#include "restow/limits.hpp"
#include "shared/model/route_checks.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {
namespace {

constexpr double largest_figure = 1e10;  // a thousand times the bending of the largest ships

bool are_figures(std::initializer_list<double> values) {
  return std::ranges::all_of(values, [](double it) { return std::abs(it) <= largest_figure; });
}

std::string fault_in(std::string_view name, const std::optional<Window>& window) {
  const auto [low, high] = window.value_or(Window{});
  if (!are_figures({low, high})) return fmt::format("a limit of {} is absurdly large", name);
  if (low <= high) return "";
  return fmt::format("the limits of {} are {} and {}; give the low one first", name, low, high);
}

std::string fault_in_row(const Stability& data, std::size_t index) {
  const HydrostaticRow& row = data.hydrostatics[index];
  const HydrostaticRow& last = data.hydrostatics.back();
  if (!are_figures({row.displacement, row.km, row.draught.value_or(0), row.lcb.value_or(0),
                    row.mct.value_or(0)}))
    return "a figure is absurdly large";
  if (row.displacement < 0 || row.km <= 0) return "the displacement and KM must be above 0";
  if (row.lcb.has_value() != row.mct.has_value()) return "the trim needs both LCB and MCT";
  if (row.mct.value_or(1) <= 0) return "MCT must be above 0";
  if (row.draught.has_value() != last.draught.has_value() ||
      row.mct.has_value() != last.mct.has_value() ||
      (index > 0 && row.x.has_value() != last.x.has_value()))
    return "it does not give the same figures as the last row";
  if (index > 0) {
    const HydrostaticRow& before = data.hydrostatics[index - 1];
    if (row.displacement <= before.displacement)
      return fmt::format("the displacement {} t is not above the {} t of the row before",
                         row.displacement, before.displacement);
    if (row.draught < before.draught) return "the draught falls as the displacement rises";
  }
  return fault_in("x", row.x);
}

std::string fault_in_tank(const Stability& data, const Tank& tank) {
  if (!are_figures({tank.capacity, tank.x, tank.y, tank.z[0], tank.z[1], tank.free_surface}))
    return "a figure is absurdly large";
  if (tank.capacity < 0.001) return "its capacity must be above 0";
  if (tank.free_surface < 0) return "its free surface is negative";
  if (tank.z[0] > tank.z[1]) return "its centre is higher when empty than when full";
  double sum = 0;
  for (const auto [frame, share] : tank.frames) {
    if (frame < 0 || frame >= std::ssize(data.frames))
      return fmt::format("it lies on frame {}, but the vessel has {}", frame + 1,
                         counted(std::ssize(data.frames), "frame"));
    if (!are_figures({share}) || share < 0) return "its share of a frame must be 0 or more";
    sum += share;
  }
  return tank.frames.empty() || sum > 0 ? "" : "its shares of the frames are all 0";
}

std::string fault_in_frame(const Stability& data, std::size_t index) {
  const Frame& frame = data.frames[index];
  if (!are_figures({frame.x, frame.weight}) ||
      !std::ranges::all_of(frame.buoyancy, [](double it) { return are_figures({it}); }))
    return "a figure is absurdly large";
  if (frame.weight < 0) return "its weight is negative";
  if (frame.buoyancy.size() != data.hydrostatics.size())
    return fmt::format("it has {} of buoyancy, but needs one for each of {}",
                       counted(std::ssize(frame.buoyancy), "value"),
                       counted(std::ssize(data.hydrostatics), "hydrostatic row"));
  if (index > 0 &&
      (frame.x - data.frames[index - 1].x) * (data.frames[1].x - data.frames[0].x) <= 0)
    return fmt::format("its x of {} m is out of order; list the frames from fore to aft", frame.x);
  const std::string fault = fault_in("shear", frame.shear);
  return fault.empty() ? fault_in("bending", frame.bending) : fault;
}

void check_limits(const Stability& data, Faults& faults) {
  for (const auto& [name, window] :
       {std::pair("GM", data.gm), std::pair("y", data.y), std::pair("trim", data.trim),
        std::pair("draught", data.draught)}) {
    if (const std::string fault = fault_in(name, window); !fault.empty()) faults.add("{}", fault);
  }
  if (data.trim && !data.hydrostatics.back().mct)
    faults.add("the trim has a limit, but the hydrostatics lack LCB and MCT");
  if (data.draught && !data.hydrostatics.back().draught)
    faults.add("the draught has a limit, but the hydrostatics lack the draught");
}

}  // namespace

std::string numbered_row(StabilityTable table, std::size_t row) {
  constexpr std::array names{"hydrostatic row", "tank", "frame"};
  return fmt::format("{} {}", names.at(static_cast<std::size_t>(table)), row + 1);
}

void check_tables(const Stability& data, Faults& faults, const RowName& name) {
  if (!data.given()) {
    faults.add("the stability data has no hydrostatics");
    return;
  }
  check_count(faults, "the hydrostatic table", std::ssize(data.hydrostatics), 2,
              limits::hydrostatic_rows, "row");
  check_count(faults, "the vessel", std::ssize(data.tanks), 0, limits::tanks, "tank");
  check_count(faults, "the vessel", std::ssize(data.frames), data.frames.empty() ? 0 : 2,
              limits::frames, "frame");
  const auto note = [&](StabilityTable table, std::size_t row, const std::string& fault) {
    if (!fault.empty()) faults.add("{}: {}", name(table, row), fault);
  };
  for (std::size_t row = 0; row < data.hydrostatics.size(); ++row)
    note(StabilityTable::hydrostatics, row, fault_in_row(data, row));
  for (std::size_t row = 0; row < data.tanks.size(); ++row)
    note(StabilityTable::tanks, row, fault_in_tank(data, data.tanks[row]));
  for (std::size_t row = 0; row < data.frames.size(); ++row)
    note(StabilityTable::frames, row, fault_in_frame(data, row));
  check_limits(data, faults);
}

void check_stability(const Vessel& vessel, Faults& faults) {
  const Stability& data = vessel.stability;
  if (data == Stability{}) return;
  check_tables(data, faults);
  if (vessel.light_weight <= 0)
    faults.add("stability needs the weight and centre of the light ship; see --light");
  if (data.frames.size() > 1 && data.frames[0].x < data.frames[1].x)
    faults.add("x must grow forward, and the frames run from fore to aft");
}

}  // namespace restow::vessel
