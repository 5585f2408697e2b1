#pragma once

#include "restow/replan.hpp"
#include "shared/model/manifest.hpp"

namespace restow {

/// Compares an old plan with the cargo as it is now. Gives what is `dropped` and `added`, and as
/// `plan` the old moves of the other containers, which need not be legal. Throws InputError if the
/// ports differ.
[[nodiscard]] Replanned find_changes(const Manifest& manifest, const Plan& old);

/// Puts `plan` in the place of the old moves in `changes`, and counts what it kept of them.
void finish_changes(const Manifest& manifest, Replanned& changes, Plan plan);

}  // namespace restow
