#pragma once

#include "restow/instance.hpp"
#include "shared/model/manifest.hpp"

namespace restow {

[[nodiscard]] IdIndex index_ids(const Voyage& voyage);
[[nodiscard]] Manifest manifest_of(const Instance& instance);

}  // namespace restow
