#pragma once

#include "restow/vessel/stability.hpp"
#include "shared/io/json/shapes.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::vessel {

/// Reads the keys of a vessel's stability.
class StabilityShapes {
 public:
  explicit StabilityShapes(Stability& target) : data_(target) {}

  /// `object`, with those keys as well.
  [[nodiscard]] json::Shape added_to(json::Shape object);

 private:
  [[nodiscard]] json::Shape row();
  [[nodiscard]] json::Shape tank();
  [[nodiscard]] json::Shape frame();

  Stability& data_;
  // What is being read.
  HydrostaticRow row_;
  Tank tank_;
  Frame frame_;
};

/// Each key after a comma; nothing if there is no data.
void write_stability_json(const Stability& data, TextWriter& out);

}  // namespace restow::vessel
