#pragma once

#include <span>
#include <vector>

#include "paper/bound/program/pattern_lp.hpp"

namespace restow {

/// The linear program of a voyage with only some of its legs. The ports between two of those become
/// one, and cargo that rides none is left out.
///
/// On a long voyage a few legs cause most lifts. Their program is small, and its prices give the
/// whole voyage a Lagrangian that is at least as high.
class CoarseLp {
 public:
  /// Keeps so many `legs`: around the ports where a good layout has its `splits`, and the fullest.
  CoarseLp(const Relaxation& whole, int legs, std::span<const Split> splits,
           Supervisor& supervisor);

  double step() { return program_.step(); }
  [[nodiscard]] bool done() const { return program_.done(); }
  /// For the segments of the whole voyage.
  [[nodiscard]] BySegment<double> prices() const;

 private:
  std::vector<int> port_of_;  // for each port of the whole voyage
  Instance instance_;
  PatternLp program_;
};

}  // namespace restow
