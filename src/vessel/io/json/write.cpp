#include "vessel/io/json/stability_json.hpp"
#include "vessel/io/json/values.hpp"
#include "vessel/io/json/vessel_json.hpp"

namespace restow::vessel {
namespace {

void add_point(Json& entry, const Point& point, bool with_zeros = false) {
  for (int axis = 0; axis < 3; ++axis) {
    if (point[axis] != 0 || with_zeros) entry[std::string(1, "xyz"[axis])] = number(point[axis]);
  }
}

void add_slot(Json& entry, const char* key, Slot slot, Half half) {
  if (!slot.given()) return;
  entry[key] = {slot.stack + 1, slot.tier + 1};
  if (half != Half::both) entry[key].push_back(half == Half::fore ? 1 : 2);
}

// Each of these leaves out what has its default.

Json entry_for(const Stack& stack) {
  Json entry;
  if (stack.bay) entry["bay"] = *stack.bay;
  if (stack.row) entry["row"] = *stack.row;
  if (stack.first_tier) entry["first_tier"] = *stack.first_tier;
  entry["tiers"] = stack.tiers;
  if (stack.tiers_20) entry["tiers_20"] = *stack.tiers_20;
  if (!stack.on.empty()) entry["on"] = stack.on;
  if (!stack.under.empty()) entry["under"] = stack.under;
  for (const auto& [key, limit] : {std::pair{"max_height", stack.max_height},
                                   {"max_weight_20", stack.max_weight_20},
                                   {"max_weight_40", stack.max_weight_40},
                                   {"max_weight_45", stack.max_weight_45}}) {
    if (limit != unlimited) entry[key] = number(limit / 1000.0);
  }
  if (!stack.takes_20 || !stack.takes_40) {
    Json& lengths = entry["lengths"] = Json::array();
    if (stack.takes_20 || stack.takes_40) lengths.push_back(stack.takes_20 ? 20 : 40);
  }
  if (stack.halves != 2) entry["halves"] = stack.halves;
  if (stack.footing) entry["footing"] = true;
  if (!stack.plugs.empty()) entry["plugs"] = stack.plugs;
  if (stack.plug_half != Half::both) entry["plug_half"] = stack.plug_half == Half::fore ? 1 : 2;
  if (!stack.zones.empty()) entry["zones"] = stack.zones;
  if (stack.reserved_for) entry["reserved_for"] = *stack.reserved_for + 1;
  add_point(entry, stack.base);
  return entry;
}

Json entry_for(const Box& box) {
  const Box usual;
  Json entry{{"id", box.id}, {"origin", box.origin + 1}, {"destination", box.destination + 1}};
  if (box.length != usual.length) entry["length"] = box.length;
  if (box.height != usual.height) entry["height"] = number(box.height / 1000.0);
  if (box.weight != usual.weight) entry["weight"] = number(box.weight / 1000.0);
  if (box.reefer) entry["reefer"] = true;
  if (!box.zone.empty()) entry["zone"] = box.zone;
  if (box.pinned) entry["pinned"] = true;
  if (!box.stackable) entry["stackable"] = false;
  add_slot(entry, "place", box.place, box.half);
  add_slot(entry, "slot", box.slot, box.slot_half);
  for (const auto& [key, reach] : {std::pair{"fore", box.overhang.fore},
                                   {"aft", box.overhang.aft},
                                   {"port", box.overhang.port},
                                   {"starboard", box.overhang.starboard}}) {
    if (reach != 0) entry["overhang"][key] = number(reach / 1000.0);
  }
  if (!box.imdg.empty()) entry["imdg"] = box.imdg;
  if (!box.un_numbers.empty()) entry["un_numbers"] = box.un_numbers;
  if (box.limited_quantity) entry["limited_quantity"] = true;
  if (!box.baplie.empty()) entry["baplie"] = box.baplie;
  return entry;
}

Json entry_for(const Yard& yard) {
  return yard == Yard{} ? Json::object() : Json{{"stacks", yard.stacks}, {"tiers", yard.tiers}};
}

Json entry_for(const Windows& windows) {
  Json entry = Json::object();
  for (int axis = 0; axis < 3; ++axis)
    add_window(entry, std::string(1, "xyz"[axis]), windows[axis]);
  return entry;
}

Json rules_of(const Voyage& voyage) {
  Json rules = Json::object();
  if (voyage.open_ended) rules["open_ended"] = true;
  if (voyage.stability_legs) rules["stability_legs"] = *voyage.stability_legs;
  if (!voyage.segregation) rules["segregation"] = false;
  for (const auto& [key, step] :
       {std::pair("deck", voyage.weight_order.deck), std::pair("hold", voyage.weight_order.hold)}) {
    if (step != unlimited) rules["weight_order"][key] = number(step / 1000.0);
  }
  if (voyage.paired_20ft) rules["paired_20ft"] = true;
  if (!voyage.cranes.empty())
    rules["cranes"] = voyage.cranes.size() == 1 ? Json(voyage.cranes[0]) : Json(voyage.cranes);
  return rules;
}

}  // namespace

void write_voyage_json(const Voyage& voyage, TextWriter& out) {
  const Vessel& vessel = voyage.vessel;
  Json light{{"weight", number(static_cast<double>(vessel.light_weight) / 1000)}};
  add_point(light, vessel.light_centre, vessel.stability.given());
  out.write(
      "{\n  \"format\": \"restow-instance/2\",\n  \"name\": ", json::literal(voyage.name),
      ",\n  \"ports\": ",
      json::on_one_line(voyage.port_names.empty() ? Json(voyage.ports) : Json(voyage.port_names)),
      ",\n  \"vessel\": {\"name\": ", json::literal(vessel.name),
      ", \"light\": ", json::on_one_line(light),
      vessel.lists_45ft ? R"(, "lists_45ft": true, )" : ", ");
  write_entries("stacks", vessel.stacks, entry_for, out);
  write_stability_json(vessel.stability, out);
  out.write("},\n  ");
  const Json rules = rules_of(voyage);
  for (const auto& rule : rules.items())
    out.write("\"", rule.key(), "\": ", json::on_one_line(rule.value()), ",\n  ");
  if (!voyage.baplie.empty()) out.write("\"baplie\": ", json::literal(voyage.baplie), ",\n  ");
  write_entries("yards", voyage.yards, entry_for, out);
  out.write(",\n  ");
  if (!voyage.balance.empty()) {
    write_entries("balance", voyage.balance, entry_for, out);
    out.write(",\n  ");
  }
  write_entries("containers", voyage.containers, entry_for, out);
  out.write("\n}\n");
}

}  // namespace restow::vessel
