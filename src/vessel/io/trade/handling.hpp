#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace restow::vessel {

/// Whether a container runs on the ship's power.
enum class Plug : std::uint8_t { unsaid, on, off };

/// The orders on how a container is to be stowed.
struct Handling {
  bool on_deck = false;
  bool under_deck = false;
  bool top_stow = false;  // nothing goes on it
  Plug plug = Plug::unsaid;
  std::vector<std::string> others{};  // which restow does not apply

  /// Takes in orders as codes or words, with any usual mark between them: "OND", "UD / top stow".
  void read(std::string_view text);

  auto operator<=>(const Handling&) const = default;
};

}  // namespace restow::vessel
