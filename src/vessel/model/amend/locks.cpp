#include "vessel/model/amend/locks.hpp"

#include <map>

#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/amend/stows.hpp"
#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/model/placement.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

/// `below` has the locked containers that stand without a gap in the container's stack.
std::string objection_to(const Instance& instance, Container container, const CheckedStack& below) {
  const Box& box = instance.box(container);
  const Stack& stack = instance.stack(box.slot.stack);
  const auto columns = columns_of(box.slot_half);
  if (box.origin == aboard && box.slot == box.place && box.slot_half == box.half) return "";
  if (box.slot.tier >= stack.tiers) return "that slot is closed";
  if (box.reefer && stack.plugs_in(box.slot.tier, box.slot_half) == 0)
    return "it is a reefer, and that cell has no plug";
  const bool rests = std::ranges::all_of(
      columns, [&](int it) { return std::ssize(below.column(it)) == box.slot.tier; });
  const CheckedStack empty(instance, box.slot.stack);
  const CheckedStack& judge = rests ? below : empty;
  const Breach breach = judge.breach(instance.gist(container), box.slot_half);
  if (breach == Breach::none || (!rests && breach == Breach::plug)) return "";
  std::string why = judge.explain(breach, instance.gist(container), box.slot_half, {});
  if (!rests || box.slot.tier == 0) return why;
  return fmt::format("over {}, which is locked too, {}",
                     quote(instance.box(below.column(columns.front()).back()).id), why);
}

/// By stack, tier and column.
using Cells = std::map<std::array<int, 3>, Container>;

std::optional<Container> locked_beside(const Instance& instance, const Box& box,
                                       const Cells& cells) {
  const auto stays = [](const Box& it) { return it.origin == aboard && it.slot == it.place; };
  for (const Neighbour& next : instance.neighbours(box.slot.stack)) {
    const auto cell = cells.find({next.stack, box.slot.tier + next.rise, next.column});
    if (cell == cells.end() || std::ranges::count(columns_of(box.slot_half), next.own_column) == 0)
      continue;
    const Box& other = instance.box(cell->second);
    if (&other != &box && !(stays(box) && stays(other)) && clash(box, other, next))
      return cell->second;
  }
  return std::nullopt;
}

}  // namespace

void require_possible_locks(const Instance& instance) {
  Faults faults;
  for (int port = 0; port < instance.legs(); ++port) {
    std::map<int, CheckedStack> stacks;
    Cells cells;
    for (const Container container : instance.locked(port)) {
      const Box& box = instance.box(container);
      CheckedStack& below =
          stacks.try_emplace(box.slot.stack, instance, box.slot.stack).first->second;
      std::string why = objection_to(instance, container, below);
      bool rests = true;
      for (const int column : columns_of(box.slot_half)) {
        const Container owner =
            cells.try_emplace({box.slot.stack, box.slot.tier, column}, container).first->second;
        if (owner != container) why = quote(instance.box(owner).id) + " is locked there";
        rests = rests && std::ssize(below.column(column)) == box.slot.tier;
      }
      if (const auto other = locked_beside(instance, box, cells))
        why = "an overhang leaves no room for it beside " + quote(instance.box(*other).id) +
              ", which is locked too";
      if (rests) below.push(container, box.slot_half);
      if (!why.empty())
        faults.add("{} cannot be locked to {}: {}", quote(box.id),
                   slot_name(instance, box.slot, box.slot_half), why);
    }
  }
  faults.throw_if_any();
}

Instance with_ports_locked(const Instance& instance, const Plan& earlier, int port) {
  const Stows stows(instance, earlier);
  Voyage voyage = instance.voyage();
  Faults faults;
  for (Container container = 0; container < instance.containers(); ++container) {
    Box& box = voyage.containers[container];
    if (box.origin > port || box.destination == 0) continue;
    const auto stow = std::ranges::find(stows.of(container), std::max(box.origin, 0), &Stow::port);
    const bool is_put = stow != stows.of(container).end();
    if (!is_put && box.origin != aboard) continue;
    const Stow due = is_put ? *stow : Stow{0, box.place, box.half};
    if ((due.half == Half::both) != (box.length == 40))
      faults.add("{} is now a {} ft, and cannot keep {}", quote(box.id), box.length,
                 stows_text(instance, {&due, 1}));
    if (box.slot.given() && (box.slot != due.slot || box.slot_half != due.half))
      faults.add("{} is locked to {}, but was loaded into {}", quote(box.id),
                 slot_name(instance, box.slot, box.slot_half), stows_text(instance, {&due, 1}));
    box.slot = due.slot;
    box.slot_half = due.half;
  }
  faults.throw_if_any();
  Instance locked(std::move(voyage));
  require_possible_locks(locked);
  return locked;
}

}  // namespace restow::vessel
