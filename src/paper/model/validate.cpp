#include "paper/model/validate.hpp"

#include <algorithm>
#include <numeric>

#include "paper/model/manifest.hpp"
#include "restow/limits.hpp"
#include "shared/model/route_checks.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

/// Stands for the cargo aboard where a port stands for its yard.
constexpr int aboard_at_start = -1;

class Validator {
 public:
  explicit Validator(const Instance& instance)
      : instance_(instance), voyage_(instance.voyage()), ship_(instance.ship()) {}

  void run() {
    check_sizes();
    faults_.throw_if_any();
    check_hull();
    for (int port = aboard_at_start; port < voyage_.ports - 1; ++port) check_shape(port);
    faults_.throw_if_any();
    for (int port = aboard_at_start; port < voyage_.ports - 1; ++port) {
      check_heights(port);
      check_destinations(port);
    }
    check_ids();
    faults_.throw_if_any();
  }

 private:
  [[nodiscard]] const Cargo& cargo(int port) const {
    return port == aboard_at_start ? voyage_.onboard : voyage_.yards[port].cargo;
  }

  [[nodiscard]] std::string area(int port) const {
    if (port == aboard_at_start) return "the cargo on board";
    return "the yard of " + port_label(port, voyage_.port_names);
  }

  [[nodiscard]] std::string place(int port, int index) const {
    const std::vector<int>& sizes = cargo(port).stack_sizes;
    if (sizes.empty()) return fmt::format("{}, loose container {}", area(port), index + 1);
    int stack = 0;
    while (index >= sizes[stack]) index -= sizes[stack++];
    const int base = port == aboard_at_start ? instance_.floor(stack) : 0;
    return fmt::format("{}, stack {}, tier {}", area(port), stack + 1, base + index + 1);
  }

  [[nodiscard]] std::string place(Container container) const {
    int port = aboard_at_start;
    while (container >= std::ssize(cargo(port).destinations)) {
      container -= static_cast<int>(cargo(port++).destinations.size());
    }
    return place(port, container);
  }

  void check_per_stack(std::string_view key, std::size_t size) {
    if (size == 0 || std::cmp_equal(size, ship_.stacks)) return;
    faults_.add("the ship has {}, but ship.{} lists {}; give one entry for each stack",
                counted(ship_.stacks, "stack"), key, size);
  }

  void check_sizes() {
    check_route(faults_, voyage_.ports, voyage_.port_names.size(), voyage_.yards.size());
    check_count(faults_, "the ship", ship_.stacks, 1, limits::ship_stacks, "stack");
    check_count(faults_, "the ship", ship_.tiers, 1, limits::tiers, "tier");
    faults_.throw_if_any();
    if (ship_.rows < 0) faults_.add("ship.rows is {}; it cannot be negative", ship_.rows);
    check_per_stack("floor", ship_.floor.size());
    check_per_stack("ceiling", ship_.ceiling.size());
    check_per_stack("onboard", voyage_.onboard.stack_sizes.size());
    std::int64_t containers = std::ssize(voyage_.onboard.destinations);
    for (const Yard& yard : voyage_.yards) containers += std::ssize(yard.cargo.destinations);
    check_count(faults_, "the voyage", containers, 0, limits::containers, "container");
  }

  void check_hull() {
    if (ship_.floor.empty() && ship_.ceiling.empty()) return;
    for (int stack = 0; stack < ship_.stacks; ++stack) {
      const int floor = instance_.floor(stack);
      const int ceiling = instance_.ceiling(stack);
      if (ceiling < 0 || ceiling > ship_.tiers) {
        faults_.add("ship stack {} has ceiling {}; it must be from 0 to the ship's {}", stack + 1,
                    ceiling, counted(ship_.tiers, "tier"));
      } else if (floor < 0 || floor > ceiling) {
        faults_.add("ship stack {} has floor {}; it must be from 0 to its ceiling, {}", stack + 1,
                    floor, ceiling);
      }
    }
  }

  void check_shape(int port) {
    const auto& [destinations, sizes, ids] = cargo(port);
    if (!ids.empty() && ids.size() != destinations.size()) {
      faults_.add("{} has {} but {}", area(port), counted(std::ssize(destinations), "container"),
                  counted(std::ssize(ids), "id"));
    }
    if (port != aboard_at_start) {
      const Yard& yard = voyage_.yards[port];
      if (yard.loose() && sizes.empty()) return;
      check_count(faults_, area(port), yard.tiers, 1, limits::tiers, "tier");
      check_count(faults_, area(port), std::ssize(sizes), 0, limits::yard_stacks, "stack");
    }
    if (std::ranges::any_of(sizes, [](int size) { return size < 0; }) ||
        std::reduce(sizes.begin(), sizes.end(), std::int64_t{0}) != std::ssize(destinations)) {
      faults_.add("{} has stack sizes that do not add up to its {}", area(port),
                  counted(std::ssize(destinations), "container"));
    }
  }

  void check_heights(int port) {
    const std::vector<int>& sizes = cargo(port).stack_sizes;
    for (int stack = 0; stack < std::ssize(sizes); ++stack) {
      const int room = port == aboard_at_start ? instance_.ceiling(stack) - instance_.floor(stack)
                                               : voyage_.yards[port].tiers;
      if (sizes[stack] <= room) continue;
      faults_.add("{}, stack {} holds {} but has room for {}", area(port), stack + 1,
                  counted(sizes[stack], "container"), room);
    }
  }

  void check_destinations(int port) {
    const std::vector<Port>& destinations = cargo(port).destinations;
    for (int index = 0; index < std::ssize(destinations); ++index) {
      const int destination = destinations[index];
      if (destination > port && destination < voyage_.ports) continue;
      faults_.add("{}: destination {} is {}; it must be from {} to {}", place(port, index),
                  destination + 1, destination > port ? "not a port" : "not after its origin",
                  port + 2, voyage_.ports);
    }
  }

  void check_ids() {
    const IdIndex index = index_ids(voyage_);
    for (const auto& [first, second] : index.clashes()) {
      faults_.add(
          "{}: the id {} is also {} {}; ids must be unique", place(second),
          quote(index.given_id(second)),
          index.given_id(first).empty() ? "the running number of the container in" : "used in",
          place(first));
    }
  }

  const Instance& instance_;
  const Voyage& voyage_;
  const Ship& ship_;
  Faults faults_;
};

}  // namespace

void validate(const Instance& instance) {
  Validator(instance).run();
}

}  // namespace restow
