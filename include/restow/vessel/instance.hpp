#pragma once

// A voyage of a real vessel; docs/vessels.md has its rules. Ports, stacks, tiers and containers are
// indexes from 0.

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "restow/instance.hpp"
#include "restow/plan.hpp"
#include "restow/vessel/stability.hpp"

namespace restow::vessel {

using Kilograms = int;
using Millimetres = int;
/// As a limit of weight or height.
inline constexpr int unlimited = 1'000'000'000;

inline constexpr Millimetres standard_height = 2591;
inline constexpr Millimetres high_cube_height = 2896;

/// The hold or the deck of one bay and row.
struct Stack {
  int tiers = 0;
  std::optional<int> tiers_20{};  ///< The tiers that a 20 ft may stand in. Absent: all.
  Millimetres max_height = unlimited;
  Kilograms max_weight_20 = unlimited;
  Kilograms max_weight_40 = unlimited;
  bool takes_20 = true;
  bool takes_40 = true;
  int halves = 2;            ///< 1 for a single 20 ft bay.
  std::vector<int> plugs{};  ///< Of each cell, from the bottom. Further cells have none.
  std::vector<int> on{};     ///< The hatch covers that it stands on, by any numbers.
  std::vector<int> under{};  ///< And those that close it.
  std::vector<std::string> zones{};
  Point base{};
  /// Labels. Where all stacks have them as the trade does (ISO 9711), slots have positions.
  std::optional<int> bay{};
  std::optional<int> row{};
  std::optional<int> first_tier{};

  /// The half that a cell's plug serves, where it has just one. A 40 ft reaches either.
  Half plug_half = Half::both;
  /// It is a *footing*: a 20 ft goes into the position right above it only while it is full. It
  /// must be under a cover that the stack above is on.
  bool footing = false;
  /// In a voyage that has any 45 ft, Instance lowers `max_weight_40` to this.
  Kilograms max_weight_45 = unlimited;
  std::optional<int> reserved_for{};  ///< Only containers bound for that port are put on it.

  /// The plugs of a cell, as a container in `half` finds them.
  [[nodiscard]] int plugs_in(int tier, Half half = Half::both) const {
    const int count = tier < std::ssize(plugs) ? plugs[tier] : 0;
    return count == 1 && plug_half != Half::both && half != Half::both && half != plug_half ? 0
                                                                                            : count;
  }
  /// For the weight order and for segregation, all that is under no cover is deck.
  [[nodiscard]] bool counts_as_deck() const { return under.empty(); }
  bool operator==(const Stack&) const = default;
};

struct Vessel {
  std::string name{};
  /// All that is not cargo.
  std::int64_t light_weight = 0;  ///< Kilograms.
  Point light_centre{};
  std::vector<Stack> stacks{};
  /// Its stacks list the zone "45ft" wherever those may go, even if that is nowhere.
  bool lists_45ft = false;
  Stability stability{};

  bool operator==(const Vessel&) const = default;
};

/// The origin of what is aboard on arrival at the first port.
inline constexpr int aboard = -1;

enum class Side : std::uint8_t { fore, aft, port, starboard };

/// How far cargo reaches beyond its container on each Side.
struct Overhang {
  Millimetres fore = 0;
  Millimetres aft = 0;
  Millimetres port = 0;
  Millimetres starboard = 0;

  [[nodiscard]] Millimetres& on(Side side) { return this->*member(side); }
  [[nodiscard]] Millimetres on(Side side) const { return this->*member(side); }
  [[nodiscard]] bool any() const { return *this != Overhang{}; }
  auto operator<=>(const Overhang&) const = default;

 private:
  static constexpr Millimetres Overhang::* member(Side side) {
    return std::array{&Overhang::fore, &Overhang::aft, &Overhang::port,
                      &Overhang::starboard}[static_cast<std::size_t>(side)];
  }
};

/// The description of a container.
struct Box {
  std::string id{};
  int origin = 0;
  int destination = 0;
  int length = 40;                       ///< Feet: 20 or 40.
  Millimetres height = standard_height;  ///< With any cargo that rises above it.
  Kilograms weight = 0;
  bool reefer = false;  ///< It needs a plug.
  bool pinned = false;  ///< It is aboard on arrival, and must stay with that stack.
  bool stackable = true;
  Half half = Half::both;  ///< Of a 20 ft that is aboard on arrival.
  Slot place{};            ///< In the ship or in its origin's yard. None for loose cargo.
  std::string zone{};      ///< If given, it goes only on stacks that list it.
  std::string baplie{};    ///< All that is known of it, as EDIFACT segments for a bay plan.
  Overhang overhang{};     ///< Nothing stands in a cell that it reaches into.
  /// The classes of its dangerous goods, subsidiary ones too: "3", "6.1".
  std::vector<std::string> imdg{};
  std::vector<std::string> un_numbers{};  ///< Of four digits each.
  bool limited_quantity = false;          ///< All of those goods are in limited quantities.
  /// If given, it is *locked*: it leaves its loading port in this slot, or stays ashore. One that
  /// is aboard on arrival must leave the first port in it.
  Slot slot{};
  Half slot_half = Half::both;  ///< Of a 20 ft.

  bool operator==(const Box&) const = default;
};

/// No stacks where all cargo is loose.
struct Yard {
  int stacks = 0;
  int tiers = 0;

  bool operator==(const Yard&) const = default;
};

/// Where the centre of gravity must lie on one leg, along each axis of Point.
using Windows = std::array<std::optional<Window>, 3>;

/// By how much a container that is put aboard may outweigh what it stands on.
struct WeightOrder {
  Kilograms deck = unlimited;
  Kilograms hold = unlimited;

  bool operator==(const WeightOrder&) const = default;
};

/// The plain description of a problem, to be filled in and handed to Instance.
struct Voyage {
  std::string name{};
  int ports = 0;
  std::vector<std::string> port_names{};  ///< One a port, or none.
  Vessel vessel{};
  std::vector<Box> containers{};
  std::vector<Yard> yards{};       ///< One for each port but the last.
  std::vector<Windows> balance{};  ///< One for each leg, or none.
  std::string baplie{};  ///< The EDIFACT segments that name the ship and its voyage in a bay plan.

  /// The last port stands for all that lie beyond the route, and bay plans keep the real ones.
  bool open_ended = false;

  /// How many legs are held to the vessel's stability. Absent: up to the last port that loads.
  std::optional<int> stability_legs{};
  bool segregation = true;  ///< Dangerous goods must be kept apart.
  WeightOrder weight_order{};
  bool paired_20ft = false;  ///< No 20 ft leaves its loading port alone in a cell of two halves.
  std::vector<int>
      cranes{};  ///< One a port, or one for all. None: one for each 60 m of the vessel.

  bool operator==(const Voyage&) const = default;
};

/// The half of a stack that lies next to one half of another, or of the same.
struct Neighbour {
  int own_column = 0;  ///< 0 is the fore half and 1 the aft.
  Side side{};         ///< On which it lies.
  int stack = 0;
  int column = 0;
  int rise = 0;         ///< What to add to a tier, to get the one beside it.
  Millimetres gap = 0;  ///< An overhang of more than this reaches it.

  [[nodiscard]] Side opposite() const { return static_cast<Side>(static_cast<int>(side) ^ 1); }
};

/// What inner loops most often ask of a Box, in a sixth of its size. The boxes of a long voyage
/// do not fit in the cache, and these do.
struct alignas(32) Gist {
  Container container = 0;
  Slot place{};
  Container under = -1;  ///< What it lies on in its yard, if anything.
  Kilograms weight = 0;
  std::int16_t height = 0;
  std::int8_t origin = 0;
  Port destination = 0;
  std::uint8_t length = 0;
  std::uint8_t zone = 0;  ///< By a number from 1, or 0 for none.
  bool reefer = false;
  bool stackable = true;
  bool overhangs = false;
  bool dangerous = false;
  bool pinned = false;

  bool locked = false;
};

/// A voyage that is known to be consistent. Immutable, so threads may share it.
///
/// Its accessors are for inner loops, and do not check their indexes.
class Instance {
 public:
  /// Throws InputError with up to ten faults.
  explicit Instance(Voyage voyage);

  [[nodiscard]] const Voyage& voyage() const { return voyage_; }
  [[nodiscard]] const std::string& name() const { return voyage_.name; }
  [[nodiscard]] int ports() const { return voyage_.ports; }
  [[nodiscard]] int legs() const { return voyage_.ports - 1; }

  [[nodiscard]] int containers() const { return static_cast<int>(voyage_.containers.size()); }
  [[nodiscard]] const Box& box(Container container) const { return voyage_.containers[container]; }
  [[nodiscard]] const Gist& gist(Container container) const { return gists_[container]; }
  [[nodiscard]] std::span<const Port> destinations() const { return destinations_; }
  /// What starts in a port, or `aboard`, with lower tiers first.
  [[nodiscard]] std::span<const Container> cargo(int origin) const { return cargo_[origin + 1]; }
  /// What must leave a port in a locked slot, in the order of upwards(), with lower tiers first.
  [[nodiscard]] std::span<const Container> locked(int port) const { return locked_[port]; }

  /// The legs up to the last port that loads, and at least one.
  [[nodiscard]] int loading_legs() const { return loading_legs_; }
  /// The first legs, which are held to the vessel's stability. None if it has no data.
  [[nodiscard]] int judged_legs() const;
  [[nodiscard]] int cranes(int port) const;

  [[nodiscard]] int stacks() const { return static_cast<int>(voyage_.vessel.stacks.size()); }
  [[nodiscard]] const Stack& stack(int index) const { return voyage_.vessel.stacks[index]; }
  /// Whether the stacks' labels give each slot a bay, row and tier of its own.
  [[nodiscard]] bool has_positions() const { return has_positions_; }
  /// Whether the container's length, zone, pin and destination allow it on the stack.
  [[nodiscard]] bool admits(int index, const Gist& it) const {
    const std::uint64_t offer = offers_[index];
    return (offer >> it.zone & offer >> bit_for(it.length) & 1) != 0 &&
           (!it.pinned || it.place.stack == index) &&
           (reserved_.empty() || (reserved_[index] >> it.destination & 1) != 0);
  }
  [[nodiscard]] bool admits(int index, Container container) const {
    return admits(index, gist(container));
  }

  /// The stack's part of the voyage's WeightOrder.
  [[nodiscard]] Kilograms weight_step(int index) const {
    return stack(index).counts_as_deck() ? voyage_.weight_order.deck : voyage_.weight_order.hold;
  }

  /// The covers that have stacks both on and under them, numbered from 0.
  [[nodiscard]] int covers() const { return static_cast<int>(covers_.size()); }
  [[nodiscard]] std::span<const int> covers_below(int index) const { return below_[index]; }
  [[nodiscard]] std::span<const int> covers_above(int index) const { return above_[index]; }
  /// The stacks on a cover, and those under it.
  [[nodiscard]] std::span<const int> deck(int cover) const { return covers_[cover].deck; }
  [[nodiscard]] std::span<const int> hold(int cover) const { return covers_[cover].hold; }
  /// The footing under the fore (0) or aft (1) half of a stack, and the stack over a footing; or
  /// -1.
  [[nodiscard]] int footing_under(int index, int column) const {
    return steps_[index].footings[column];
  }
  [[nodiscard]] int stack_over(int footing) const { return steps_[footing].over; }
  /// Empty for every stack unless some container has an overhang.
  [[nodiscard]] std::span<const Neighbour> neighbours(int index) const {
    return neighbours_.empty() ? std::span<const Neighbour>() : neighbours_[index];
  }
  /// All stacks, each hold before its deck.
  [[nodiscard]] std::span<const int> upwards() const { return upwards_; }

 private:
  struct Cover {
    std::vector<int> deck;
    std::vector<int> hold;
  };

  struct Step {
    std::array<int, 2> footings{-1, -1};
    int over = -1;
  };

  static constexpr int bit_for(int length) { return length == 20 ? 62 : 63; }

  void index_cargo();
  void index_footings();
  void index_zones();
  void index_covers();
  void order_stacks();
  void index_locks();

  Voyage voyage_;
  std::vector<Port> destinations_;
  std::vector<std::vector<Container>> cargo_;
  std::vector<Gist> gists_;
  std::vector<std::uint64_t> offers_;    // by stack: a bit for each zone and length that it takes
  std::vector<std::uint64_t> reserved_;  // by stack, if any is: the destinations that it takes
  std::vector<Cover> covers_;
  std::vector<std::vector<int>> below_;
  std::vector<std::vector<int>> above_;
  std::vector<int> upwards_;
  std::vector<Step> steps_;
  std::vector<std::vector<Neighbour>> neighbours_;
  std::vector<std::vector<Container>> locked_;
  int loading_legs_ = 1;
  bool has_positions_ = false;
};

}  // namespace restow::vessel
