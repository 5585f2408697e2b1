#pragma once

#include "restow/instance.hpp"

namespace restow {

/// Throws InputError unless the parts of `voyage` agree with each other and keep to the limits.
/// Whether the cargo fits the ship is left to Instance, which works out the loads.
void validate(const Voyage& voyage);

}  // namespace restow
