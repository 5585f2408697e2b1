#include "vessel/io/amend/orders.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <map>
#include <ranges>
#include <set>

#include "restow/error.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/amend/locks.hpp"
#include "vessel/model/positions.hpp"
#include "vessel/model/validate.hpp"

namespace restow::vessel {
namespace {

struct Area {
  int bay = 0;
  std::optional<int> row{};
  std::optional<int> tier{};
  std::optional<bool> deck{};

  static Area parse(const std::string& text) {
    if (const auto slot = Position::parse(text);
        slot && text.size() > 5 && std::ranges::count(text, '-') != 1)
      return {slot->bay, slot->row, slot->tier};
    std::string rest = upper_case(trimmed(text));
    Area area;
    if (rest.ends_with("-DECK") || rest.ends_with("-HOLD")) {
      area.deck = rest.ends_with("-DECK");
      rest.resize(rest.rfind('-'));
    }
    const std::size_t dash = rest.find('-');
    const std::optional<int> bay = parse_number<int>(rest.substr(0, dash));
    if (dash != std::string::npos) area.row = parse_number<int>(rest.substr(dash + 1));
    if (!bay || (dash != std::string::npos && !area.row))
      throw InputError(
          fmt::format("{} is no area; write a bay as 14, a row as 14-03, either with "
                      "-deck or -hold after it, or a slot as 14-03-82",
                      quote(text)));
    area.bay = *bay;
    return area;
  }

  /// The stack's lowest cell in it. A 40 ft bay overlaps the 20 ft bays beside it.
  [[nodiscard]] std::optional<int> first_cell_of(const Stack& stack) const {
    const Position foot = position_of(stack, 0, stack.halves == 2 ? Half::both : Half::fore);
    const int rise = tier.value_or(foot.tier) - foot.tier;
    if (std::abs(foot.bay - bay) > 1 || row.value_or(foot.row) != foot.row ||
        deck.value_or(is_on_deck(stack)) != is_on_deck(stack) || rise < 0 || rise % 2 != 0 ||
        (tier && rise / 2 >= stack.tiers))
      return std::nullopt;
    return rise / 2;
  }
};

class OrderTaker {
 public:
  explicit OrderTaker(Voyage& voyage) : voyage_(voyage), profile_(voyage.vessel) {
    validate(profile_);
    if (!is_labelled(profile_))
      throw InputError("locks, closures and reservations need a vessel whose slots have positions");
  }

  void close(const std::string& text) {
    for_each_stack(text, [&](Stack& stack, int cell, int index) {
      stack.tiers = std::min(stack.tiers, cell);
      closures_.emplace(index, std::pair(cell, text));
    });
  }

  void close_plugs(const std::string& text) {
    const bool one = Area::parse(text).tier.has_value();
    bool any = false;
    for_each_stack(text, [&](Stack& stack, int cell, int /*index*/) {
      for (int tier = cell; tier < std::ssize(stack.plugs) && (!one || tier == cell); ++tier) {
        any = any || stack.plugs[tier] > 0;
        stack.plugs[tier] = 0;
      }
    });
    if (!any)
      throw InputError(
          fmt::format("the plugs of {} are to be closed, but it has none", quote(text)));
  }

  void reserve(const std::string& text, const std::string& port) {
    const std::vector<std::string>& names = voyage_.port_names;
    // The first call discharges only what is aboard already.
    const auto named =
        names.empty() ? names.end()
                      : std::ranges::find(names.begin() + 1, names.end(), port_key(port), port_key);
    const auto number =
        named != names.end() ? named - names.begin() + 1 : whole_number(port).value_or(0);
    if (number < 2 || number > voyage_.ports || Area::parse(text).tier)
      throw InputError(
          fmt::format("{} cannot be reserved for {}; give a bay or a row, and a port of the route "
                      "after the first",
                      quote(text), quote(port)));
    for_each_stack(text, [&](Stack& stack, int /*cell*/, int /*index*/) {
      if (stack.reserved_for.value_or(number - 1) != number - 1)
        throw InputError(fmt::format("{} is to be reserved for {}, but is reserved for {}",
                                     quote(text), quote(port),
                                     port_label(stack.reserved_for.value_or(0), names)));
      stack.reserved_for = number - 1;
    });
  }

  void lock(const Orders::Pairs& locks) {
    const PositionIndex positions(profile_);
    std::map<std::string_view, Container> by_id;
    for (Container next = 0; const Box& box : voyage_.containers) by_id.emplace(box.id, next++);
    std::set<Container> locked;
    for (const auto& [id, text] : locks) {
      const auto container = by_id.find(id);
      if (container == by_id.end())
        throw InputError(
            fmt::format("{} is to be locked, but the voyage has no such container", quote(id)));
      Box& box = voyage_.containers[container->second];
      const auto position = Position::parse(text);
      const auto found = position ? positions.find(*position) : std::nullopt;
      const auto refuse = [&, &at = text](const std::string& why) {
        throw InputError(
            fmt::format("{} cannot be locked to {}: {}", quote(box.id), quote(at), why));
      };
      if (!found || found->slot.tier >= profile_.stacks[found->slot.stack].tiers)
        refuse("the vessel has no such slot");
      if ((found->half == Half::both) != (box.length == 40))
        refuse(fmt::format("it is a {} ft, and needs an {} bay", box.length,
                           box.length == 40 ? "even" : "odd"));
      if (!locked.insert(container->second).second &&
          (box.slot != found->slot || box.slot_half != found->half))
        refuse("it is locked to " +
               position_of(profile_.stacks[box.slot.stack], box.slot.tier, box.slot_half).text());
      box.slot = found->slot;
      box.slot_half = found->half;
    }
  }

  /// The locks of the files too.
  void refuse_closed_locks() const {
    for (const Box& box : voyage_.containers) {
      const auto [first, end] = closures_.equal_range(box.slot.stack);
      for (const auto& [stack, closure] : std::ranges::subrange(first, end)) {
        if (box.slot.tier >= closure.first && (box.origin != aboard || box.slot != box.place))
          throw InputError(fmt::format(
              "{} is to be closed, but {} is locked to {}", quote(closure.second), quote(box.id),
              position_of(profile_.stacks[stack], box.slot.tier, box.slot_half).text()));
      }
    }
  }

 private:
  template <class Visit>
  void for_each_stack(const std::string& text, Visit visit) {
    const Area area = Area::parse(text);
    bool any = false;
    for (int index = 0; index < std::ssize(profile_.stacks); ++index) {
      const std::optional<int> cell = area.first_cell_of(profile_.stacks[index]);
      if (cell) visit(voyage_.vessel.stacks[index], *cell, index);
      any = any || cell;
    }
    if (!any) throw InputError(fmt::format("the vessel has no slot in {}", quote(text)));
  }

  Voyage& voyage_;
  const Vessel profile_;                                      // as it was
  std::multimap<int, std::pair<int, std::string>> closures_;  // by stack: a cell, and the order
};

}  // namespace

Instance with_orders(Voyage voyage, const Orders& orders) {
  if (orders.empty()) return Instance(std::move(voyage));
  OrderTaker taker(voyage);
  for (const std::string& area : orders.closed) taker.close(area);
  for (const std::string& area : orders.closed_plugs) taker.close_plugs(area);
  for (const auto& [area, port] : orders.reserved) taker.reserve(area, port);
  taker.lock(orders.locks);
  taker.refuse_closed_locks();
  Instance instance(std::move(voyage));
  require_possible_locks(instance);
  return instance;
}

}  // namespace restow::vessel
