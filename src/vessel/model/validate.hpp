#pragma once

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// These throw InputError with up to ten faults.
void validate(const Vessel& vessel);
void validate(const Voyage& voyage);
/// That no container floats or shares a place. Needs only the instance's voyage and cargo().
void validate_places(const Instance& instance);

}  // namespace restow::vessel
