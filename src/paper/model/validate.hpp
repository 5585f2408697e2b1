#pragma once

#include "restow/instance.hpp"

namespace restow {

/// For Instance's constructor, when only the voyage is in place. Throws InputError unless its parts
/// agree with each other and keep to the limits. Whether the cargo fits the ship is not checked.
void validate(const Instance& instance);

}  // namespace restow
