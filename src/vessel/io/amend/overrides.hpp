#pragma once

#include "restow/vessel/io.hpp"

namespace restow::vessel {

/// Puts what was given beside the files in the place of their own. A vessel with stability data
/// whose x grows aft is turned round.
void apply_overrides(Voyage& voyage, const Trimming& trimming, const Overrides& overrides,
                     const ReadOptions& options);

}  // namespace restow::vessel
