#pragma once

// In the library, ports, stacks, tiers and containers are indexes from 0.
// In files and messages they count from 1.

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "restow/error.hpp"

namespace restow {

/// A port's position in the calling order, as stored for each container.
using Port = std::uint8_t;

/// A container's position in its instance: what is aboard first, then yard by yard, stack by
/// stack, bottom to top.
using Container = std::int32_t;

enum class HeightLimit : std::uint8_t {
  level,  ///< On departure nothing stands above the lowest level that holds the cargo.
  none,   ///< Only the ceilings apply.
};

struct Ship {
  int stacks = 0;
  int tiers = 0;
  HeightLimit height_limit = HeightLimit::level;
  std::vector<int> floor{};    ///< Blocked bottom tiers of each stack. Empty: none are blocked.
  std::vector<int> ceiling{};  ///< Tiers up to each stack's top, floor included. Empty: `tiers`.
  int rows = 0;                ///< Stacks in a bay, for labels and pictures. 0: unknown.

  bool operator==(const Ship&) const = default;
};

/// Containers listed stack by stack, bottom to top.
struct Cargo {
  std::vector<Port> destinations{};
  std::vector<int> stack_sizes{};  ///< Empty for loose cargo.
  std::vector<std::string> ids{};  ///< One a container, or none. "" is the running number.

  bool operator==(const Cargo&) const = default;
};

struct Yard {
  int tiers = 0;  ///< 0 for loose cargo, which can be loaded in any order.
  Cargo cargo{};

  [[nodiscard]] bool loose() const { return tiers == 0; }
  bool operator==(const Yard&) const = default;
};

/// The plain description of a problem, to be filled in and handed to Instance.
struct Voyage {
  std::string name{};
  int ports = 0;
  std::vector<std::string> port_names{};  ///< One a port, or none.
  Ship ship{};
  Cargo onboard{};            ///< Aboard on arrival at the first port: every ship stack, or none.
  std::vector<Yard> yards{};  ///< One for each port but the last.

  bool operator==(const Voyage&) const = default;
};

/// A voyage that is known to have a legal plan. Immutable, so threads may share it.
///
/// Its accessors are for inner loops, and do not check their indexes.
class Instance {
 public:
  /// Throws InputError, with up to ten faults, unless `voyage` is consistent and fits its ship.
  explicit Instance(Voyage voyage);

  [[nodiscard]] const Voyage& voyage() const { return voyage_; }
  [[nodiscard]] const std::string& name() const { return voyage_.name; }
  [[nodiscard]] const Ship& ship() const { return voyage_.ship; }
  [[nodiscard]] const Cargo& onboard() const { return voyage_.onboard; }
  /// `port` must be below legs(): the last port has no yard.
  [[nodiscard]] const Yard& yard(int port) const { return voyage_.yards[port]; }

  [[nodiscard]] int ports() const { return voyage_.ports; }
  /// Leg i runs from port i to port i + 1.
  [[nodiscard]] int legs() const { return voyage_.ports - 1; }
  /// The port's name, or its number from 1 if ports have no names.
  [[nodiscard]] std::string port_name(int port) const;

  [[nodiscard]] int containers() const { return static_cast<int>(destinations_.size()); }
  [[nodiscard]] std::span<const Port> destinations() const { return destinations_; }
  [[nodiscard]] int destination(Container container) const { return destinations_[container]; }
  /// The port whose yard holds the container, or -1 if it is aboard from the start.
  [[nodiscard]] int origin(Container container) const;
  /// The given id, or the container's running number from 1.
  [[nodiscard]] std::string id(Container container) const;
  /// The yard of `port` holds the containers from this one up to first_container(port + 1).
  [[nodiscard]] Container first_container(int port) const { return first_container_[port]; }

  [[nodiscard]] int floor(int stack) const {
    return ship().floor.empty() ? 0 : ship().floor[stack];
  }
  [[nodiscard]] int ceiling(int stack) const {
    return ship().ceiling.empty() ? ship().tiers : ship().ceiling[stack];
  }
  /// Containers aboard on `leg`.
  [[nodiscard]] int load(int leg) const { return loads_[leg]; }
  /// The tiers in use on `leg`: no container may stand above them.
  [[nodiscard]] int height_limit(int leg) const { return height_limits_[leg]; }
  /// How many containers `stack` may hold on `leg`.
  [[nodiscard]] int capacity(int stack, int leg) const {
    const int top = ceiling(stack) < height_limit(leg) ? ceiling(stack) : height_limit(leg);
    return top > floor(stack) ? top - floor(stack) : 0;
  }

 private:
  Voyage voyage_;
  std::vector<Port> destinations_;
  std::vector<Container> first_container_;
  std::vector<int> loads_;
  std::vector<int> height_limits_;
};

}  // namespace restow
