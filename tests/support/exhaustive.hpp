#pragma once

#include "restow/instance.hpp"

namespace restow::test {

/// The fewest relocations of any legal plan, by a search of every state that the rules allow.
/// Only for a dozen containers or so.
int exhaustive_optimum(const Instance& instance, bool allow_yard_relocations = true);

}  // namespace restow::test
