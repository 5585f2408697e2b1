#include "vessel/optimize/seaworthy/slopes.hpp"

#include <cmath>

namespace restow::vessel {

Slopes::Slopes(const StabilityModel& model, const Loading& loading,
               std::span<const Reading> readings, const UsualMove& usual) {
  const int row = model.row_for(loading.displacement());
  const auto add = [&](auto change) {
    for (double& slope : by_lever.emplace_back(model.slopes(loading, readings, row, change)))
      slope /= 1000;
  };
  for (int axis = 0; axis < first_frame; ++axis)
    add([axis](Loading& it, double tonne_metres) { it.mass.moment[axis] += 1000 * tonne_metres; });
  for (std::size_t frame = 0; frame < std::max<std::size_t>(loading.at_frames.size(), 1); ++frame) {
    add([frame](Loading& it, double tonnes) {
      it.mass.weight += 1000 * tonnes;
      if (!it.at_frames.empty()) it.at_frames[frame] += tonnes;
    });
  }
  for (std::size_t at = 0; at < readings.size(); ++at) {
    double by_moments = 0;
    for (int axis = 0; axis < first_frame; ++axis)
      by_moments += std::abs(by_lever[axis][at]) * usual.metres[axis];
    Window by_weight;
    for (const std::vector<double>& frame : std::span(by_lever).subspan(first_frame))
      by_weight = {std::min(by_weight.low, frame[at]), std::max(by_weight.high, frame[at])};
    const double by_kilogram = by_moments > 0 ? by_moments : (by_weight.high - by_weight.low) / 3;
    // Nothing moves the bending at either end.
    units.push_back(std::max(usual.kilograms * by_kilogram, 1e-6));
  }
}

}  // namespace restow::vessel
