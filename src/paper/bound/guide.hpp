#pragma once

#include <vector>

#include <cstdint>
#include "paper/model/segments.hpp"

namespace restow {

/// So many copies of one pattern of a Relaxation's block.
struct PatternUse {
  int block = 0;
  Profile profiles;
  double copies = 0;
};

/// What the work on the bound tells a search: a solution to start from, and what is scarce.
struct Guide {
  enum class Kind : std::uint8_t {
    prices,   // and no solution
    relaxed,  // the linear program's, or one near it
    branch,   // one of many, each a little nearer to a layout
    whole,    // an exact method found no fraction in it
  };

  Kind kind;
  BySegment<double> prices;  // in lifts
  std::vector<PatternUse> patterns{};
  std::vector<Split> splits{};
};

}  // namespace restow
