#include "restow/vessel/report.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/io/json/or_null.hpp"
#include "shared/model/actions.hpp"
#include "shared/report/page.hpp"
#include "vessel/bound/deadlines.hpp"
#include "vessel/construct/rules/pass.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/trade/zones.hpp"
#include "vessel/model/amend/stows.hpp"
#include "vessel/model/capacity.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/model/positions.hpp"
#include "vessel_page.hpp"

namespace restow::vessel {
namespace {

// All as ship.js describes it.

using Json = nlohmann::ordered_json;

int number_of(Slot slot, Half half) {
  constexpr int tiers = 32;
  static_assert(limits::vessel_tiers <= tiers);
  return (slot.stack * tiers + slot.tier) * 3 + static_cast<int>(half);
}

Json stacks_of(const Instance& instance) {
  const auto tonnes = [](Kilograms limit) {
    return limit == unlimited ? Json() : Json(limit / 1000.0);
  };
  Json stacks;
  for (int index = 0; index < instance.stacks(); ++index) {
    const Stack& stack = instance.stack(index);
    const auto listed = [](std::span<const int> covers) {
      return std::vector(covers.begin(), covers.end());
    };
    stacks.push_back({{"bay", json::or_null<Json>(stack.bay)},
                      {"row", json::or_null<Json>(stack.row)},
                      {"firstTier", json::or_null<Json>(stack.first_tier)},
                      {"tiers", stack.tiers},
                      {"halves", stack.halves},
                      {"deck", is_on_deck(stack)},
                      {"base", stack.base},
                      {"plugs", stack.plugs},
                      {"limit20", tonnes(stack.max_weight_20)},
                      {"limit40", tonnes(stack.max_weight_40)},
                      {"plugHalf", static_cast<int>(stack.plug_half)},
                      {"on", listed(instance.covers_below(index))},
                      {"under", listed(instance.covers_above(index))}});
  }
  return stacks;
}

/// What the lists of special cargo say of it.
std::string note_on(const Box& box, const Particulars& said) {
  std::vector<std::string> parts;
  if (!said.temperature.empty())
    parts.push_back(said.temperature + (said.fahrenheit ? " °F" : " °C"));
  if (!box.imdg.empty()) parts.push_back(fmt::format("class {}", fmt::join(box.imdg, ", ")));
  if (!box.un_numbers.empty())
    parts.push_back(fmt::format("UN {}", fmt::join(box.un_numbers, ", ")));
  if (box.limited_quantity) parts.emplace_back("limited quantity");
  if (box.height > high_cube_height) parts.push_back(fmt::format("{} m high", box.height / 1000.0));
  for (const auto& [side, name] :
       {std::pair(Side::fore, "fore"), std::pair(Side::aft, "aft"),
        std::pair(Side::port, "to port"), std::pair(Side::starboard, "to starboard")}) {
    if (box.overhang.on(side) > 0)
      parts.push_back(fmt::format("{} cm over {}", box.overhang.on(side) / 10.0, name));
  }
  if (!box.stackable) parts.emplace_back("nothing on top");
  return fmt::format("{}", fmt::join(parts, "; "));
}

Json boxes_of(const Instance& instance) {
  constexpr Millimetres high = 2700;
  std::vector<int> traits;
  std::vector<int> weights;
  std::vector<int> places;
  Json loaded_in = Json::object();
  Json notes = Json::object();
  for (const Box& box : instance.voyage().containers) {
    const Particulars said = particulars_in(segments_in(box.baplie));
    const Specials specials = specials_of(box);
    int bits = 0;
    for (const bool trait : {specials.out_of_gauge || !box.stackable, specials.dangerous,
                             box.length == 40 && is_in_zone(box, zone_45ft), box.reefer,
                             box.height > high, box.length == 20})
      bits = 2 * bits + (trait ? 1 : 0);
    if (box.origin == aboard && !said.origin.empty())
      loaded_in[said.origin].push_back(traits.size());
    if (std::string note = note_on(box, said); !note.empty())
      notes.get_ref<Json::object_t&>().emplace_back(std::to_string(traits.size()),
                                                    std::move(note));  // without a search
    traits.push_back(bits);
    weights.push_back(box.weight);
    places.push_back(box.origin == aboard ? number_of(box.place, box.half) : -1);
  }
  return {{"traits", traits},
          {"weights", weights},
          {"places", places},
          {"loadedIn", loaded_in},
          {"notes", notes}};
}

std::string voyage_number_in(std::string_view header) {
  const std::vector<Segment> segments = segments_in(header);
  const auto found = std::ranges::find(segments, "TDT", &Segment::tag);
  return found != segments.end() ? found->value(2) : "";
}

Json pair_of(const std::optional<Window>& window) {
  return window ? Json{window->low, window->high} : Json();
}

Json stability_of(const Stability& data) {
  Json frames = Json::array();
  for (const Frame& it : data.frames)
    frames.push_back({{"x", it.x}, {"shear", pair_of(it.shear)}, {"bending", pair_of(it.bending)}});
  Json tanks = Json::array();
  for (const Tank& it : data.tanks) tanks.push_back({{"name", it.name}, {"capacity", it.capacity}});
  return {{"frames", frames}, {"tanks", tanks}};
}

Json condition_of(const Condition& it, std::span<const double> tanks) {
  return {{"displacement", it.displacement},
          {"ballast", it.ballast},
          {"draught", json::or_null<Json>(it.draught)},
          {"trim", json::or_null<Json>(it.trim)},
          {"list", json::or_null<Json>(it.list)},
          {"gm", json::or_null<Json>(it.gm)},
          {"shear", it.shear},
          {"bending", it.bending},
          {"shearShare", json::or_null<Json>(it.shear_share)},
          {"bendingShare", json::or_null<Json>(it.bending_share)},
          {"judged", it.judged},
          {"tanks", std::vector(tanks.begin(), tanks.end())}};
}

/// Each port's cranes, and its yard with the cargo that lies there and the relocations.
Json terminals_of(const Instance& instance, const Plan& plan) {
  Json terminals;
  for (int port = 0; port < instance.ports(); ++port) {
    std::vector<std::vector<Container>> stacks(
        port < instance.legs() ? instance.voyage().yards[port].stacks : 0);
    for (const Container container : instance.cargo(port)) {
      if (const Slot place = instance.box(container).place; place.given())
        stacks[place.stack].push_back(container);
    }
    std::vector<int> targets;
    for (const Move& move : plan.ports[port]) {
      if (move.action == Action::relocate) targets.push_back(move.to.stack);
    }
    terminals.push_back({{"cranes", instance.cranes(port)},
                         {"yard", stacks},
                         {"tiers", stacks.empty() ? 0 : instance.voyage().yards[port].tiers},
                         {"relocations", targets}});
  }
  return terminals;
}

Json changes_of(const Instance& instance, const Plan& plan, const Plan& earlier) {
  Json changes = Json::array();
  for (const auto& [container, before, after] : changed_slots(instance, earlier, plan))
    changes.push_back({{"container", container},
                       {"before", stows_text(instance, before)},
                       {"after", stows_text(instance, after)}});
  return changes;
}

Json legs_of(const Instance& instance, const Plan& plan, const Outcome& outcome) {
  Json legs = Json::array();
  for (int leg = 0; leg < instance.legs(); ++leg) {
    Json windows;
    for (const auto& window :
         instance.voyage().balance.empty() ? Windows{} : instance.voyage().balance[leg])
      windows.push_back(pair_of(window));
    legs.push_back({{"centre", json::or_null<Json>(outcome.centres[leg])},
                    {"windows", windows},
                    {"condition", outcome.conditions.empty() ? Json()
                                                             : condition_of(outcome.conditions[leg],
                                                                            plan.ballast_on(leg))},
                    {"unseaworthy", why_unseaworthy(instance, outcome, leg)},
                    {"balanced", std::ranges::count(outcome.unbalanced_legs, leg) == 0}});
  }
  return legs;
}

std::string ship_json(const Instance& instance, const Plan& plan, const Plan* earlier) {
  const Outcome outcome = assess(instance, plan);
  const Workability& work = outcome.workability;
  Json ashore = Json::array();
  for (const auto& [container, port, reason] : outcome.left_ashore)
    ashore.push_back({{"container", container}, {"port", port}, {"reason", to_string(*reason)}});
  const Json ship{{"name", instance.voyage().vessel.name},
                  {"voyage", voyage_number_in(instance.voyage().baplie)},
                  {"teu", capacity_of(instance.voyage().vessel).teu},
                  {"hasPositions", instance.has_positions()},
                  {"stacks", stacks_of(instance)},
                  {"boxes", boxes_of(instance)},
                  {"legs", legs_of(instance, plan, outcome)},
                  {"stability", stability_of(instance.voyage().vessel.stability)},
                  {"terminals", terminals_of(instance, plan)},
                  {"work",
                   {{"topHeavy", work.top_heavy},
                    {"towers", work.towers},
                    {"destinations", work.destinations_a_block},
                    {"longCrane", work.long_crane},
                    {"berthMoves", work.berth_moves},
                    {"covers", work.covers_opened}}},
                  {"changes", earlier != nullptr ? changes_of(instance, plan, *earlier) : Json()},
                  {"ashore", ashore}};
  return ship.dump(-1, ' ', true, Json::error_handler_t::replace);
}

/// Cargo that stays ashore needs no room.
std::int64_t bound_for(const Instance& instance, const Plan& plan, const Control& control) {
  const std::int64_t forced = forced_lifts(instance);
  const bool leaves_cargo = plan.left_ashore && !plan.left_ashore->empty();
  return leaves_cargo || count_relocations(plan).total() <= forced
             ? forced
             : lower_bound(instance, control).lower_bound;
}

std::string page_of(const Instance& instance, const Plan& plan, const Plan* earlier,
                    const Control& control) {
  const auto target = [](const Move& move, Half half) {
    return puts_aboard(move.action) ? number_of(move.to, half) : -1;
  };
  return format_page({vessel_page, instance.name(), bound_for(instance, plan, control),
                      count_relocations(make_pass(instance, hr1_rule, Random(0)).plan).total(),
                      target, ship_json(instance, plan, earlier)},
                     manifest_of(instance), plan);
}

}  // namespace

std::string format_report(const Instance& instance, const Plan& plan, const Control& control) {
  return page_of(instance, plan, nullptr, control);
}

std::string format_report(const Instance& instance, const Plan& plan, const Plan& earlier,
                          const Control& control) {
  return page_of(instance, plan, &earlier, control);
}

void write_report(const Instance& instance, const Plan& plan, const std::filesystem::path& path,
                  const Control& control) {
  OutputFile(path).fill(
      [&](TextWriter& out) { out.write(format_report(instance, plan, control)); });
}

}  // namespace restow::vessel
