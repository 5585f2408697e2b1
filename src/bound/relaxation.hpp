#pragma once

#include <cstdint>
#include <vector>

#include "bound/segments.hpp"

namespace restow {

/// An instance as the linear program sees it: no yards, and no telling like stacks apart.
struct Relaxation {
  /// The stacks that have one floor and one ceiling.
  struct Shape {
    int floor = 0;
    int ceiling = 0;
    std::vector<int> stacks;
  };

  /// Containers aboard at the start. They may be rearranged for free, but must still come off by
  /// `deadline`: their destination, or where what is under them or the height limit forces it.
  struct Aboard {
    int deadline = 0;
    int destination = 0;
    int count = 0;
  };

  explicit Relaxation(const Instance& instance);

  int ports;
  std::vector<int> height_limits;  // by leg
  BySegment<int> demand;
  std::vector<Shape> shapes;  // by ceiling
  std::vector<int> shape_of;  // by stack
  std::vector<Aboard> aboard;

  [[nodiscard]] int capacity(int shape, int leg) const {
    return std::max(0, std::min(shapes[shape].ceiling, height_limits[leg]) - shapes[shape].floor);
  }
};

}  // namespace restow
