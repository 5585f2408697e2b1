#pragma once

// The ship's side of the problem, without the yards.
//
// A *segment* (i, j) is one stay aboard, from port i to port j. A stack's *profile* gives, for each
// port, how many of its levels stay undisturbed there. Each level is cut at the ports where the
// profile does not reach above it, and the pieces are the segments that the stack offers. Any
// profile within the stack's capacity is a legal way to work it, and every legal way has one.

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "restow/instance.hpp"
#include "restow/limits.hpp"

namespace restow {

using Profile = std::vector<std::uint8_t>;

/// A value for each segment.
template <class T>
class BySegment {
 public:
  explicit BySegment(int ports, const T& value = {}) : values_(index(ports, 0), value) {}

  static constexpr int index(int from, int to) { return from * 64 + to; }
  static constexpr int from(int index) { return index / 64; }
  static constexpr int to(int index) { return index % 64; }

  const T& operator[](int index) const { return values_[index]; }
  T& operator()(int from, int to) { return values_[index(from, to)]; }
  const T& operator()(int from, int to) const { return values_[index(from, to)]; }

 private:
  static_assert(limits::ports <= 64, "index() leaves room for 64 ports");

  std::vector<T> values_;
};

/// Calls `visit(from, to)` for every segment, shortest first.
template <class Visit>
void for_each_segment(int ports, Visit visit) {
  for (int length = 1; length < ports; ++length) {
    for (int from = 0; from + length < ports; ++from) visit(from, from + length);
  }
}

/// Calls `visit(from, to, level, count)` for each kind of segment that a stack offers: `count` of
/// them, from `level` up. `capacity(leg)` is how many containers the stack may hold.
template <class Capacity, class Visit>
void for_each_offer(std::span<const std::uint8_t> profile, Capacity capacity, Visit visit) {
  const auto ports = static_cast<int>(profile.size());
  for (int from = 0; from + 1 < ports; ++from) {
    int uncut = capacity(from);  // levels below this pass every port between `from` and `to`
    for (int to = from + 1; uncut > profile[from] && to < ports; ++to) {
      if (profile[to] >= uncut) continue;
      const int level = std::max(profile[from], profile[to]);
      visit(from, to, level, uncut - level);
      uncut = profile[to];
    }
  }
}

/// The first port from `port` on at which `level` is cut.
[[nodiscard]] inline int next_cut(std::span<const std::uint8_t> profile, int level, int port) {
  while (profile[port] > level) ++port;
  return port;
}

/// A container aboard at the start comes off at the first port where its level is cut, which must
/// not be after its destination. Calls `visit(port, destination)` for each that comes off before:
/// it is a lift, and needs a segment for the rest of its way.
template <class Visit>
void for_each_early_lift(std::span<const std::uint8_t> profile, std::span<const Port> aboard,
                         Visit visit) {
  for (int level = 0; level < std::ssize(aboard); ++level) {
    const int port = next_cut(profile, level, 0);
    if (port < aboard[level]) visit(port, aboard[level]);
  }
}

/// A lift: a container that would ride (from, to) rides (from, at) and (at, to) instead.
struct Split {
  int from = 0;
  int at = 0;
  int to = 0;
  int count = 0;
};

/// The yards' containers by origin and destination.
[[nodiscard]] BySegment<int> yard_demand(const Instance& instance);

}  // namespace restow
