#pragma once

#include <bit>
#include <cstdint>

#include "restow/limits.hpp"

namespace restow {

/// A set of ports, or of legs or destinations, one bit each.
using PortSet = std::uint64_t;
static_assert(limits::ports < 64);

constexpr PortSet only(int port) {
  return PortSet{1} << port;
}

/// The ports from `from` up to, but not including, `to`.
constexpr PortSet between(int from, int to) {
  return only(to) - only(from);
}

/// `ports` must not be empty.
constexpr int first_of(PortSet ports) {
  return std::countr_zero(ports);
}

/// `ports` must not be empty.
constexpr int last_of(PortSet ports) {
  return 63 - std::countl_zero(ports);
}

template <class Visit>
constexpr void for_each_port(PortSet ports, Visit visit) {
  for (; ports != 0; ports &= ports - 1) visit(first_of(ports));
}

}  // namespace restow
