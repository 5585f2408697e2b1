#include <algorithm>
#include <climits>

#include "restow/limits.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/json/slot.hpp"
#include "shared/io/plan/names.hpp"
#include "vessel/io/json/stability_json.hpp"
#include "vessel/io/json/values.hpp"
#include "vessel/io/json/vessel_json.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

/// `Target` is an int, or an optional one.
template <class Target>
json::Shape count(Target& target, int limit = INT_MAX, std::string_view unit = "for a number") {
  return json::integer([&target](int value) { target = value; }, 0, limit, unit);
}

json::Shape counts(std::vector<int>& target, int limit, std::string_view unit) {
  return json::list(
      json::integer([&target, limit, unit](int value) { json::append(target, value, limit, unit); },
                    0, INT_MAX, "for a number"));
}

json::Shape port(int& target, int least) {
  return json::integer([&target](int number) { target = number - 1; }, least, limits::ports,
                       "ports");
}

json::Shape names(std::vector<std::string>& target) {
  return json::list(json::label([&target](std::string& text) {
    json::append(target, std::move(text), limits::substances, "substances in a container");
  }));
}

json::Shape in_thousandths(int& target) {
  return json::real([&target](double value) {
    if (value < 0) throw json::BadValue("it is negative; give 0 or more");
    target = thousandths(value);
  });
}

/// An ordinary container, as restow writes it.
[[gnu::flatten]] bool scan_container(json::Scanner& source, Box& box) {
  json::Scanner in = source;  // which can stay in registers
  const auto port = [&](int& target) {
    int number = 0;
    const bool found = (in.literal("0") || in.number(number)) && number <= limits::ports;
    target = number - 1;
    return found;
  };
  const auto text = [&](std::string& target) {
    target.append(in.plain_text());
    return in.literal("\"");
  };
  if (!in.literal(R"({"id": ")") || !text(box.id) || !in.literal(R"(, "origin": )") ||
      !port(box.origin) || !in.literal(R"(, "destination": )") || !port(box.destination) ||
      box.destination < 0 || (in.literal(R"(, "length": )") && !in.number(box.length)) ||
      (in.literal(R"(, "height": )") && !in.thousandths(box.height)) ||
      (in.literal(R"(, "weight": )") && !in.thousandths(box.weight)))
    return false;
  box.reefer = in.literal(R"(, "reefer": true)");
  if (in.literal(R"(, "zone": ")") && !text(box.zone)) return false;
  box.pinned = in.literal(R"(, "pinned": true)");
  box.stackable = !in.literal(R"(, "stackable": false)");
  const bool whole =
      (!in.literal(R"(, "place": [)") || json::scan_slot(in, box.place, &box.half)) &&
      in.literal("}") && in.ends_entry();
  source = in;
  return whole;
}

class VoyageReader {
 public:
  Voyage read(std::string_view text, bool with_vessel, bool with_cargo,
              const ReadOptions& options) {
    // Few containers take fewer characters, and room that is not used is never touched.
    constexpr std::size_t shortest_container = 64;
    voyage_.containers.reserve(std::min<std::size_t>(
        with_cargo ? text.size() / shortest_container : 0, limits::vessel_containers));
    json::read(text, instance(with_vessel, with_cargo), options.on_warning);
    if (!has_yards_) voyage_.yards.resize(std::max(voyage_.ports - 1, 0));
    return std::move(voyage_);
  }

  Trimming read_trimming(std::string_view text, const ReadOptions& options) {
    json::read(text, json::object({{"light", light()}, {"balance", json::list(windows())}}),
               options.on_warning);
    return {light_ship(), voyage_.balance};
  }

  /// The keys may stand by themselves, or in the vessel of an instance.
  Booklet read_booklet(std::string_view text, const ReadOptions& options) {
    json::Shape root = stability_.added_to(instance(false, false));
    root.members.push_back({"light", light()});
    std::ranges::find(root.members, "vessel", &json::Member::key)->shape = vessel(false);
    json::read(text, root, options.on_warning);
    return {std::move(voyage_.vessel.stability), light_ship()};
  }

 private:
  json::Shape instance(bool with_vessel, bool with_cargo) {
    return json::object(
        {{"format", json::format_tag("restow-instance", 2)},
         {"name", name_in(voyage_.name)},
         {"ports", json::ports(voyage_.ports, voyage_.port_names), with_cargo},
         {"vessel", vessel(json::required), with_vessel},
         {"containers", containers(), with_cargo},
         {"yards", json::list(yard(), [this] { has_yards_ = true; })},
         {"balance", json::list(windows())},
         {"open_ended", json::boolean(voyage_.open_ended)},
         {"stability_legs", count(voyage_.stability_legs)},
         {"segregation", json::boolean(voyage_.segregation)},
         {"weight_order", json::object({{"deck", in_thousandths(voyage_.weight_order.deck)},
                                        {"hold", in_thousandths(voyage_.weight_order.hold)}})},
         {"paired_20ft", json::boolean(voyage_.paired_20ft)},
         {"cranes", cranes()},
         {"baplie", name_in(voyage_.baplie)}});
  }

  json::Shape cranes() {
    json::Shape one = json::integer(
        [this](int number) { json::append(voyage_.cranes, number, limits::ports, "ports"); }, 1,
        limits::cranes, "cranes");
    json::Shape one_or_list = one;
    one_or_list.element.push_back(std::move(one));
    return one_or_list;
  }

  [[nodiscard]] std::optional<LightShip> light_ship() const {
    if (!has_light_) return std::nullopt;
    return LightShip{voyage_.vessel.light_weight, voyage_.vessel.light_centre};
  }

  json::Shape light() {
    Vessel& ship = voyage_.vessel;
    const auto set_weight = [&ship](double tonnes) { ship.light_weight = light_kilograms(tonnes); };
    return json::object({{"weight", json::real(set_weight)},
                         {"x", real_in(ship.light_centre[0])},
                         {"y", real_in(ship.light_centre[1])},
                         {"z", real_in(ship.light_centre[2])}},
                        [this] { has_light_ = true; });
  }

  json::Shape vessel(bool with_stacks) {
    return stability_.added_to(
        json::object({{"name", name_in(voyage_.vessel.name)},
                      {"light", light()},
                      {"lists_45ft", json::boolean(voyage_.vessel.lists_45ft)},
                      {"stacks", json::list(stack()), with_stacks}}));
  }

  json::Shape stack() {
    const auto add_length = [this](int feet) {
      if (feet != 20 && feet != 40) throw json::BadValue("a length is 20 or 40");
      (feet == 20 ? stack_.takes_20 : stack_.takes_40) = true;
    };
    const auto add_zone = [this](std::string& zone) {
      json::append(stack_.zones, std::move(zone), limits::zones, "zones");
    };
    return json::object(
        {{"tiers", count(stack_.tiers, limits::vessel_tiers, "tiers in a vessel's stack"),
          json::required},
         {"tiers_20", count(stack_.tiers_20)},
         {"max_height", in_thousandths(stack_.max_height)},
         {"max_weight_20", in_thousandths(stack_.max_weight_20)},
         {"max_weight_40", in_thousandths(stack_.max_weight_40)},
         {"max_weight_45", in_thousandths(stack_.max_weight_45)},
         {"lengths", json::list(json::integer(add_length, 0, INT_MAX, "feet"),
                                [this] { stack_.takes_20 = stack_.takes_40 = false; })},
         {"halves", count(stack_.halves)},
         {"plugs", counts(stack_.plugs, limits::vessel_tiers, "tiers in a vessel's stack")},
         {"plug_half", json::integer([this](int half) { stack_.plug_half = half_numbered(half); },
                                     1, 2, "halves")},
         {"reserved_for", json::integer([this](int port) { stack_.reserved_for = port - 1; }, 1,
                                        limits::ports, "ports")},
         {"footing", json::boolean(stack_.footing)},
         {"on", counts(stack_.on, limits::covers_a_stack, "covers")},
         {"under", counts(stack_.under, limits::covers_a_stack, "covers")},
         {"zones", json::list(json::label(add_zone))},
         {"x", real_in(stack_.base[0])},
         {"y", real_in(stack_.base[1])},
         {"z", real_in(stack_.base[2])},
         {"bay", count(stack_.bay)},
         {"row", count(stack_.row)},
         {"first_tier", count(stack_.first_tier)}},
        [this] { stack_ = {}; },
        [this] {
          json::append(voyage_.vessel.stacks, stack_, limits::vessel_stacks, "stacks in a vessel");
        });
  }

  json::Shape containers() {
    json::Shape list = json::list(container());
    list.shortcut = [this](json::Scanner& in) {
      std::vector<Box>& boxes = voyage_.containers;
      if (std::ssize(boxes) == limits::vessel_containers) return false;
      if (scan_container(in, boxes.emplace_back())) return true;
      boxes.pop_back();
      return false;
    };
    return list;
  }

  json::Shape container() {
    return json::object(
        {{"id", name_in(box_.id), json::required},
         {"origin", port(box_.origin, 0), json::required},
         {"destination", port(box_.destination, 1), json::required},
         {"length", count(box_.length)},
         {"height", in_thousandths(box_.height)},
         {"weight", in_thousandths(box_.weight)},
         {"reefer", json::boolean(box_.reefer)},
         {"place", json::slot(box_.place, &box_.half)},
         {"slot", json::slot(box_.slot, &box_.slot_half)},
         {"zone", name_in(box_.zone)},
         {"pinned", json::boolean(box_.pinned)},
         {"stackable", json::boolean(box_.stackable)},
         {"overhang", json::object({{"fore", in_thousandths(box_.overhang.fore)},
                                    {"aft", in_thousandths(box_.overhang.aft)},
                                    {"port", in_thousandths(box_.overhang.port)},
                                    {"starboard", in_thousandths(box_.overhang.starboard)}})},
         {"imdg", names(box_.imdg)},
         {"un_numbers", names(box_.un_numbers)},
         {"limited_quantity", json::boolean(box_.limited_quantity)},
         {"baplie", name_in(box_.baplie)}},
        [this] { box_ = {}; },
        [this] {
          json::append(voyage_.containers, box_, limits::vessel_containers,
                       "containers for a vessel");
        });
  }

  json::Shape yard() {
    return json::object(
        {{"stacks", count(yard_.stacks, limits::yard_stacks, "stacks in a yard")},
         {"tiers", count(yard_.tiers, limits::tiers, "tiers")}},
        [this] { yard_ = {}; },
        [this] { json::append(voyage_.yards, yard_, limits::ports, "ports"); });
  }

  json::Shape windows() {
    return json::object(
        {{"x", window_in(windows_[0])},
         {"y", window_in(windows_[1])},
         {"z", window_in(windows_[2])}},
        [this] { windows_ = {}; },
        [this] { json::append(voyage_.balance, windows_, limits::ports, "ports"); });
  }

  Voyage voyage_;
  StabilityShapes stability_{voyage_.vessel.stability};
  bool has_light_ = false;
  bool has_yards_ = false;
  // What is being read.
  Stack stack_;
  Box box_;
  Yard yard_;
  Windows windows_;
};

}  // namespace

Voyage parse_voyage_json(std::string_view text, bool with_vessel, const ReadOptions& options) {
  return VoyageReader().read(text, with_vessel, true, options);
}

Trimming parse_trimming_json(std::string_view text, const ReadOptions& options) {
  return VoyageReader().read_trimming(text, options);
}

Booklet parse_stability_json(std::string_view text, const ReadOptions& options) {
  return VoyageReader().read_booklet(text, options);
}

Vessel parse_vessel_json(std::string_view text, const ReadOptions& options) {
  return VoyageReader().read(text, true, false, options).vessel;
}

}  // namespace restow::vessel
