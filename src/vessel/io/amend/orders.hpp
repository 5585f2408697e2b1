#pragma once

#include "restow/vessel/io.hpp"

namespace restow::vessel {

/// The instance of the voyage, with those orders carried out. Throws InputError for an order that
/// names nothing, or cannot hold.
[[nodiscard]] Instance with_orders(Voyage voyage, const Orders& orders);

}  // namespace restow::vessel
