#pragma once

#include "restow/bound.hpp"

namespace restow {

/// A bound to show beside a plan. It is lower_bound(), except that a time limit only cuts the
/// linear program short: exact methods run on small instances alone.
[[nodiscard]] Bound quick_bound(const Instance& instance, const Control& control);

}  // namespace restow
