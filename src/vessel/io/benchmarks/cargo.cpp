#include <fmt/core.h>

#include <climits>
#include <map>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/plan/names.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/benchmarks/lines.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

/// Length, weight and a code: dry, reefer, high cube or high-cube reefer.
Box read_type(const Lines& lines, int first) {
  lines.require_size(first + 3, "a type of container");
  const std::string code = lower_case(lines.word(first + 2));
  if (code != "dc" && code != "rc" && code != "hc" && code != "hr")
    lines.refuse(quote(lines.word(first + 2)) + " is not a type; give DC, RC, HC or HR");
  Box box{.length = lines.whole(first, "the length", 20, 40),
          .weight = thousandths(lines.real(first + 1)),
          .reefer = code == "rc" || code == "hr"};
  if (code[0] == 'h') box.height = high_cube_height;
  return box;
}

void add(Voyage& voyage, const Lines& lines, Box box) {
  if (std::ssize(voyage.containers) == limits::vessel_containers)
    lines.refuse(past_limit("this line", limits::vessel_containers, "containers for a vessel"));
  box.id = std::to_string(voyage.containers.size() + 1);
  voyage.containers.push_back(std::move(box));
}

Voyage loose_voyage(const Lines& lines) {
  const int ports = lines.whole(0, "the number of ports", 2, limits::ports);
  return {.ports = ports, .yards = std::vector<Yard>(ports - 1)};
}

/// By bay, row and tier.
std::map<std::array<int, 3>, Slot> slots_of(const Vessel& vessel) {
  std::map<std::array<int, 3>, Slot> slots;
  for (int index = 0; index < std::ssize(vessel.stacks); ++index) {
    const Stack& stack = vessel.stacks[index];
    if (!stack.bay || !stack.row || !stack.first_tier || *stack.first_tier > INT_MAX - stack.tiers)
      continue;
    for (int tier = 0; tier < stack.tiers; ++tier)
      slots[{*stack.bay, *stack.row, *stack.first_tier + tier}] = {index, tier};
  }
  return slots;
}

void read_windows(Voyage& voyage, Lines& lines) {
  voyage.balance.assign(voyage.ports - 1, {Window{}, Window{}, Window{}});
  for (const auto& [axis, end] : {std::pair{0, &Window::low},
                                  {0, &Window::high},
                                  {2, &Window::high},
                                  {1, &Window::low},
                                  {1, &Window::high}}) {
    lines.require_next("the limits of balance");
    lines.require_size(voyage.ports - 1, "a limit of balance on each leg");
    for (int leg = 0; leg < lines.size(); ++leg)
      (*voyage.balance[leg][axis]).*end = lines.real(leg);
  }
}

}  // namespace

Voyage parse_larsen_pacino(std::string_view text, const Vessel& vessel) {
  const auto slots = slots_of(vessel);
  Lines lines(text);
  lines.require_next("the numbers of ports and containers");
  lines.require_size(2, "the numbers of ports and containers");
  Voyage voyage = loose_voyage(lines);
  const int announced = lines.whole(1, "the number of containers", 0, limits::vessel_containers);
  std::map<int, Box> types;
  while (lines.next()) {
    if (lines.section() != "container") {
      types[lines.whole(0, "the type", 0, INT_MAX)] = read_type(lines, 1);
      continue;
    }
    lines.require_size(lines.size() <= 3 ? 3 : 7, "a container");
    const auto type = types.find(lines.whole(2, "the type", 0, INT_MAX));
    if (type == types.end()) lines.refuse("there is no type " + quote(lines.word(2)));
    Box box = type->second;
    box.origin = lines.whole(0, "the first port", 0, voyage.ports - 2);
    box.destination =
        lines.whole(1, "the last port", lines.size() == 3 ? box.origin + 1 : 0, voyage.ports - 1);
    if (lines.size() == 7) {
      const std::array position{lines.whole(3, "the bay", 0, INT_MAX),
                                lines.whole(4, "the stack", 0, INT_MAX),
                                lines.whole(5, "the tier", 0, INT_MAX)};
      const auto slot = slots.find(position);
      if (slot == slots.end())
        lines.refuse(fmt::format(
            "the vessel has no bay {}, stack {}, tier {}; is the cargo for another vessel?",
            position[0], position[1], position[2]));
      box.origin = aboard;
      box.place = slot->second;
      if (box.length == 20) box.half = half_numbered(lines.whole(6, "the slot", 1, 2));
    }
    add(voyage, lines, std::move(box));
  }
  if (std::ssize(voyage.containers) != announced)
    throw InputError(fmt::format("the file announces {} but has {}; is it cut off?",
                                 counted(announced, "container"),
                                 grouped(std::ssize(voyage.containers))));
  return voyage;
}

Voyage parse_master_planning(std::string_view text) {
  constexpr int most = 100'000;
  Lines lines(text);
  lines.require_next("its sizes");
  Voyage voyage = loose_voyage(lines);
  const int bays = lines.whole(1, "the number of bays", 1, most);
  const int blocks = lines.whole(2, "the number of blocks", 1, most);
  const int neighbours = lines.whole(3, "the number of adjacent bays", 0, most);
  const int type_count = lines.whole(4, "the number of types", 1, most);
  // The model of blocks, buoyancy and stress goes by position, and some of its lines are blank.
  constexpr int other_lines = 2 + 8 + 8;
  const std::int64_t last = lines.line() + other_lines + bays + (voyage.ports - 1) + neighbours;
  while (lines.line() < last) lines.require_next("the limits of balance");
  read_windows(voyage, lines);

  std::vector<Box> types;
  while (std::ssize(types) < type_count) {
    lines.require_next("the last type of container");
    types.push_back(read_type(lines, 0));
  }
  // What the file has aboard is in blocks, not slots, so it is loaded in the first port.
  const int routes = voyage.ports * (voyage.ports - 1) / 2;
  int row = 0;
  for (; lines.next(); ++row) {
    lines.require_size(type_count + 2, "a route and its cargo");
    const int origin = row < routes ? lines.whole(0, "the origin", 1, voyage.ports - 1) : 1;
    const int destination =
        lines.whole(row < routes ? 1 : 0, "the destination", origin + 1, voyage.ports);
    for (int type = 0; type < type_count; ++type) {
      types[type].origin = origin - 1;
      types[type].destination = destination - 1;
      for (int left = lines.whole(type + 2, "a count", 0, limits::vessel_containers); left > 0;
           --left)
        add(voyage, lines, types[type]);
    }
  }
  if (row != routes && row < routes + blocks * (voyage.ports - 1))
    throw InputError("the file ends before the last of its cargo; is it cut off?");
  return voyage;
}

}  // namespace restow::vessel
