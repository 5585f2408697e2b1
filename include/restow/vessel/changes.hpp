#pragma once

// For planning again when a plan has already been handed out; docs/replanning.md.

#include <filesystem>
#include <string>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Reads a plan that was made before the voyage changed. Its ports are matched with the instance's
/// by their names: those that have gone are left out, and new ones have no moves. Throws InputError
/// if the number of ports has changed and they have no names.
[[nodiscard]] Plan read_earlier_plan(const Instance& instance, const std::filesystem::path& path);
[[nodiscard]] Plan parse_earlier_plan(const Instance& instance, std::string bytes);

/// Where a container is put aboard.
struct Stow {
  int port = 0;
  Slot slot{};
  Half half = Half::both;

  bool operator==(const Stow&) const = default;
};

struct SlotChange {
  Container container = 0;
  std::vector<Stow> before{};
  std::vector<Stow> after{};
};

/// The containers of `earlier` that `plan` puts aboard in other slots or ports.
[[nodiscard]] std::vector<SlotChange> changed_slots(const Instance& instance, const Plan& earlier,
                                                    const Plan& plan);
/// As CSV, with a row for each.
[[nodiscard]] std::string format_changes(const Instance& instance,
                                         const std::vector<SlotChange>& changes);

/// The instance, with all that `earlier` loads up to and in `port` locked to its slot. Throws
/// InputError if a lock cannot hold.
[[nodiscard]] Instance with_ports_locked(const Instance& instance, const Plan& earlier, int port);

}  // namespace restow::vessel
