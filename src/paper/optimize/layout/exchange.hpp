#pragma once

#include "restow/limits.hpp"

namespace restow {

/// A small change to a layout, named by what it does to the segments on offer: it *joins*
/// (from, at) and (at, to) into (from, to), or cuts that into those.
///
/// A stack does either by moving its profile one level at port `at`. A lift does the same from the
/// other side: one more split acts as a join, and one fewer as a cut.
///
/// With `at` equal to `to`, a container aboard from the start stays past `from` to its destination
/// (a join) or is lifted there (a cut). That changes the lifts, and no shortfall.
class Exchange {
 public:
  Exchange(int from, int at, int to, bool joins)
      : code_(((from * 64 + at) * 64 + to) * 2 + (joins ? 1 : 0)) {}
  explicit Exchange(int code) : code_(code) {}

  static int codes(int ports) { return ports * 64 * 64 * 2; }
  [[nodiscard]] int code() const { return code_; }
  [[nodiscard]] int from() const { return code_ >> 13; }
  [[nodiscard]] int at() const { return (code_ >> 7) & 63; }
  [[nodiscard]] int to() const { return (code_ >> 1) & 63; }
  [[nodiscard]] bool joins() const { return (code_ & 1) != 0; }
  [[nodiscard]] bool only_lifts() const { return at() == to(); }
  [[nodiscard]] Exchange inverse() const { return Exchange(code_ ^ 1); }

 private:
  static_assert(limits::ports <= 64, "a port takes six bits of the code");

  int code_;
};

}  // namespace restow
