#pragma once

#include <string>
#include <vector>

#include "restow/io.hpp"

namespace restow {

/// What a load list cannot hold of an instance.
struct LoadListLoss {
  ReadOptions restore;                // gives back the ship's size and the route
  std::vector<std::string> for_good;  // what no option gives back
};
[[nodiscard]] LoadListLoss lost_in_load_list(const Instance& instance);

}  // namespace restow
