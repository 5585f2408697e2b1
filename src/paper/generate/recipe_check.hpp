#pragma once

#include "restow/generate.hpp"

namespace restow {

/// Throws InputError if a size in `recipe` is out of range, or its choices exclude each other.
void check_recipe(const Recipe& recipe);

}  // namespace restow
