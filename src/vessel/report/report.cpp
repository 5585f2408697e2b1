#include "restow/vessel/report.hpp"

#include <nlohmann/json.hpp>

#include "restow/vessel/bound.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/construct.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/io/json/or_null.hpp"
#include "shared/model/actions.hpp"
#include "shared/report/page.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/trade/zones.hpp"
#include "vessel/model/capacity.hpp"
#include "vessel/model/manifest.hpp"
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
                      {"plugHalf", static_cast<int>(stack.plug_half)},
                      {"on", listed(instance.covers_below(index))},
                      {"under", listed(instance.covers_above(index))}});
  }
  return stacks;
}

Json boxes_of(const Instance& instance) {
  constexpr Millimetres high = 2700;
  std::vector<int> traits;
  std::vector<int> weights;
  std::vector<int> places;
  Json loaded_in = Json::object();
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
    traits.push_back(bits);
    weights.push_back(box.weight);
    places.push_back(box.origin == aboard ? number_of(box.place, box.half) : -1);
  }
  return {{"traits", traits}, {"weights", weights}, {"places", places}, {"loadedIn", loaded_in}};
}

Json legs_of(const Instance& instance, const Outcome& outcome) {
  Json legs = Json::array();
  for (int leg = 0; leg < instance.legs(); ++leg) {
    Json windows;
    for (const auto& window :
         instance.voyage().balance.empty() ? Windows{} : instance.voyage().balance[leg])
      windows.push_back(window ? Json{window->low, window->high} : Json());
    legs.push_back({{"centre", json::or_null<Json>(outcome.centres[leg])},
                    {"windows", windows},
                    {"balanced", std::ranges::count(outcome.unbalanced_legs, leg) == 0}});
  }
  return legs;
}

std::string ship_json(const Instance& instance, const Plan& plan) {
  const Outcome outcome = assess(instance, plan);
  Json ashore = Json::array();
  for (const auto& [container, port, reason] : outcome.left_ashore)
    ashore.push_back({{"container", container}, {"port", port}, {"reason", to_string(*reason)}});
  const Json ship{{"name", instance.voyage().vessel.name},
                  {"teu", capacity_of(instance.voyage().vessel).teu},
                  {"hasPositions", instance.has_positions()},
                  {"stacks", stacks_of(instance)},
                  {"boxes", boxes_of(instance)},
                  {"legs", legs_of(instance, outcome)},
                  {"ashore", ashore}};
  return ship.dump(-1, ' ', true, Json::error_handler_t::replace);
}

}  // namespace

std::string format_report(const Instance& instance, const Plan& plan, const Control& control) {
  const auto target = [](const Move& move, Half half) {
    return puts_aboard(move.action) ? number_of(move.to, half) : -1;
  };
  return format_page({vessel_page, instance.name(), lower_bound(instance, control).lower_bound,
                      count_relocations(single_pass(instance, hr1_rule)).total(), target,
                      ship_json(instance, plan)},
                     manifest_of(instance), plan);
}

void write_report(const Instance& instance, const Plan& plan, const std::filesystem::path& path,
                  const Control& control) {
  OutputFile(path).fill(
      [&](TextWriter& out) { out.write(format_report(instance, plan, control)); });
}

}  // namespace restow::vessel
