#pragma once

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Sends for a container's description. Those of a long voyage do not fit in the cache, and asking
/// for many at once takes little longer than waiting for one.
inline void prefetch(const Instance& instance, Container container) {
  __builtin_prefetch(&instance.box(container).length);
  __builtin_prefetch(&instance.box(container).zone);
}

}  // namespace restow::vessel
