#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "restow/instance.hpp"

namespace restow {

enum class Action : std::uint8_t {
  discharge,  ///< Off the ship at its destination.
  lift,       ///< Off the ship before its destination: a relocation.
  reload,     ///< Back aboard after a lift.
  load,       ///< From the yard to the ship.
  relocate,   ///< From one yard stack to another: a relocation.
};

[[nodiscard]] std::string_view to_string(Action action);

// Slot, Move and Relocations never gain members, so they may be unpacked.

/// A place in the ship or in a yard. The default is no place: the quay, or loose cargo.
struct Slot {
  int stack = -1;
  int tier = -1;

  [[nodiscard]] bool given() const { return *this != Slot{}; }
  bool operator==(const Slot&) const = default;
};

struct Move {
  Action action = Action::load;
  Container container = 0;
  Slot from{};
  Slot to{};

  bool operator==(const Move&) const = default;
};

/// Where a container stands in a vessel's stack: a 40 ft in both halves, a 20 ft in one.
enum class Half : std::uint8_t { both, fore, aft };

struct Relocations {
  std::int64_t ship = 0;  ///< Lifts.
  std::int64_t yard = 0;  ///< Moves within a yard.

  [[nodiscard]] std::int64_t total() const { return ship + yard; }
  bool operator==(const Relocations&) const = default;
};

/// What a plan file says its moves cost.
struct StatedRelocations {
  std::optional<std::int64_t> ship{};
  std::optional<std::int64_t> yard{};
  std::optional<std::int64_t> total{};

  bool operator==(const StatedRelocations&) const = default;
};

/// A lower bound that took an exact method to prove, so that a report need not prove it again.
struct Proof {
  std::int64_t lower_bound = 0;
  std::string checksum{};  ///< Of the instance that it holds for.

  bool operator==(const Proof&) const = default;
};

/// The moves of a voyage. A plan need not be legal: see check().
struct Plan {
  std::vector<std::vector<Move>> ports{};  ///< The moves in each port, in order.

  std::string instance{};  ///< The name of the instance it was made for.
  std::string method{};
  std::uint64_t seed = 0;

  /// What the file that the plan was read from gave as its cost. check() holds the moves to it, so
  /// clear it when changing them.
  StatedRelocations stated{};
  /// The ids in that file that the instance lacks. Container `instance.containers() + i` stands for
  /// `unknown_ids[i]`.
  std::vector<std::string> unknown_ids{};

  /// The flags, such as "--stacks 9", with which the instance's file was read. Only for messages.
  std::string overrides{};

  /// For a vessel: beside each move of `ports`, the half of its slot in the ship.
  std::vector<std::vector<Half>> halves{};
  /// For a vessel: what the plan says it leaves ashore. check() holds the moves to it.
  std::optional<std::vector<Container>> left_ashore{};

  std::optional<Proof> proof{};

  /// For a vessel, by leg: the tonnes in each tank. Where there are none, the tanks are empty.
  std::vector<std::vector<double>> ballast{};

  [[nodiscard]] std::span<const double> ballast_on(std::size_t leg) const {
    return leg < ballast.size() ? ballast[leg] : std::span<const double>();
  }

  [[nodiscard]] Half half(std::size_t port, std::size_t move) const {
    return port < halves.size() && move < halves[port].size() ? halves[port][move] : Half::both;
  }

  bool operator==(const Plan&) const = default;
};

[[nodiscard]] Relocations count_relocations(std::span<const Move> moves);
[[nodiscard]] Relocations count_relocations(const Plan& plan);

}  // namespace restow
