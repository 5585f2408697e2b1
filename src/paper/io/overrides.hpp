#pragma once

#include <string>

#include "restow/io.hpp"

namespace restow {

/// Gives the voyage the ship that `options` ask for. Throws InputError if it is left without one.
void override_ship(Voyage& voyage, const ReadOptions& options);

/// The options that shape an instance, as flags that can be pasted into a shell.
[[nodiscard]] std::string override_flags(const ReadOptions& options);

}  // namespace restow
