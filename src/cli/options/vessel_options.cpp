#include "cli/options/vessel_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/console/terminal.hpp"
#include "restow/limits.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"
#include "vessel/io/json/vessel_json.hpp"
#include "vessel/io/units.hpp"

namespace restow::cli {
namespace {

vessel::Trimming read_file(const std::string& path, std::string_view key) {
  const ReadOptions options{.on_warning = warn};
  const vessel::Source source = vessel::read_source(path, options);
  return naming_file(source.file, options, [&](const ReadOptions& located) {
    vessel::Trimming found = vessel::parse_trimming_json(source.text, located);
    if (key == "light" ? !found.light : found.balance.empty())
      throw InputError(fmt::format("there is no \"{}\" in it", key));
    return found;
  });
}

vessel::LightShip light_ship(const std::string& text) {
  if (has_extension(text, ".json")) return *read_file(text, "light").light;
  const std::vector<std::string_view> parts = split(text, ',');
  std::array<double, 4> numbers{};
  for (std::size_t index = 0; index < numbers.size(); ++index) {
    const auto number =
        parts.size() == numbers.size() ? decimal_number(parts[index]) : std::nullopt;
    if (!number || (index == 0 && number < 0))
      throw InputError(
          fmt::format("--light needs tonnes and a centre in metres, such as 6000,-4.5,0,6.4, or a "
                      ".json file, not {}",
                      quote(text)));
    numbers.at(index) = *number;
  }
  return {vessel::light_kilograms(numbers[0]), {numbers[1], numbers[2], numbers[3]}};
}

std::vector<vessel::Windows> balance(const std::string& text) {
  if (has_extension(text, ".json")) return read_file(text, "balance").balance;
  vessel::Windows windows;
  for (const std::string_view part : split(text, ',')) {
    const std::string window = upper_case(trimmed(part));
    const std::size_t axis =
        window.find('=') == 1 ? std::string_view("XYZ").find(window[0]) : windows.size();
    const std::size_t colon = window.find(':');
    const bool shaped = axis < windows.size() && !windows.at(axis) && colon != std::string::npos;
    const auto low = shaped ? decimal_number(window.substr(2, colon - 2)) : std::nullopt;
    const auto high = shaped ? decimal_number(window.substr(colon + 1)) : std::nullopt;
    if (!low || !high || low > high)
      throw InputError(
          fmt::format("--balance needs windows in metres, such as x=-2:1,y=-0.1:0.1,z=0:9, or a "
                      ".json file, not {}",
                      quote(text)));
    windows.at(axis) = {*low, *high};
  }
  return {windows};
}

vessel::WeightOrder weight_order(const std::string& text) {
  vessel::WeightOrder order;
  if (upper_case(text) == "OFF") return order;
  for (const std::string_view part : split(text, ',')) {
    const std::string step = upper_case(trimmed(part));
    const bool named = step.starts_with("DECK=") || step.starts_with("HOLD=");
    const double tonnes = named ? decimal_number(step.substr(step.find('=') + 1)).value_or(-1) : -1;
    vessel::Kilograms& target = step.starts_with("DECK") ? order.deck : order.hold;
    if (tonnes < 0 || target != vessel::unlimited)
      throw InputError(fmt::format(
          "--weight-order needs tonnes, such as deck=5 or deck=5,hold=10, or off, not {}",
          quote(text)));
    target = vessel::thousandths(tonnes);
  }
  return order;
}

std::vector<int> cranes(const std::string& text) {
  std::vector<int> counts;
  for (const std::string_view part : split(text, ',')) {
    const auto count = whole_number(trimmed(part)).value_or(0);
    if (count < 1 || count > limits::cranes)
      throw InputError(fmt::format(
          "--cranes needs a number from 1 to {}, or one for each port such as 6,4,5, not {}",
          limits::cranes, quote(text)));
    counts.push_back(static_cast<int>(count));
  }
  return counts;
}

std::vector<std::string> listed(const Arguments& arguments, const std::string& option) {
  std::vector<std::string> items;
  if (const auto text = arguments.text(option)) {
    for (const std::string_view item : split(*text, ',')) items.emplace_back(trimmed(item));
  }
  return items;
}

vessel::Orders::Pairs pairs(const Arguments& arguments, const std::string& option,
                            std::string_view example) {
  vessel::Orders::Pairs found;
  for (const std::string& item : listed(arguments, option)) {
    const std::size_t sign = item.rfind('=');
    if (sign == std::string::npos)
      throw InputError(
          fmt::format("--{} needs pairs such as {}, not {}", option, example, quote(item)));
    found.emplace_back(trimmed(item.substr(0, sign)), trimmed(item.substr(sign + 1)));
  }
  return found;
}

Choices<bool> on_or_off() {
  return {{"on", true}, {"off", false}};
}

}  // namespace

std::vector<Option> vessel_options() {
  return {
      {"vessel", "FILE",
       "A real vessel (STAF or JSON), for which the instance or the load lists give the cargo."},
      {"arrival", "BAPLIE", "What is aboard the vessel on arrival at the first port."},
      {"light", "T,X,Y,Z", "The vessel's weight and centre without cargo, or a JSON file."},
      {"balance", "x=A:B,...", "Windows for the centre of gravity on each leg, or a JSON file."},
      {"stability", "FILE",
       "The vessel's hydrostatics, tanks, frames and limits: JSON, a workbook or CSV."},
      {"stability-legs", "N|all",
       "The legs held to those limits (default: up to the last port that loads)."},
      {"segregation", on_or_off().listed(), "Keep dangerous goods apart by class (default on)."},
      {"weight-order", "deck=T,hold=T",
       "The most tonnes by which a container may outweigh the one under it."},
      {"paired-20ft", "", "Load no 20 ft alone in a cell of two halves."},
      {"cranes", "N,...",
       "Cranes in every port, or in each (default: one for each 60 m of vessel)."},
      {"lock", "ID=POSITION,...",
       "Load these containers into these slots, such as ABCU1234560=14-03-82."},
      {"close", "AREA,...",
       "Put nothing into a bay (14), a row (14-03), its -deck or -hold, or a slot (14-03-82)."},
      {"close-plugs", "AREA,...", "Use no plug there."},
      {"reserve", "AREA=PORT,...", "Keep bays or rows for one destination, such as 14=NLRTM."}};
}

vessel::Overrides override_options(const Arguments& arguments) {
  vessel::Overrides given{.segregation = arguments.choice("segregation", on_or_off())};
  if (const auto path = arguments.text("stability"))
    given.stability = vessel::read_stability(
        *path, {.encoding = arguments.text("encoding").value_or(""), .on_warning = warn});
  given.stability_legs = arguments.text("stability-legs") == "all"
                             ? limits::ports
                             : arguments.count("stability-legs", 0);
  if (const auto text = arguments.text("weight-order")) given.weight_order = weight_order(*text);
  if (arguments.has("paired-20ft")) given.paired_20ft = true;
  if (const auto text = arguments.text("cranes")) given.cranes = cranes(*text);
  given.orders = {pairs(arguments, "lock", "ABCU1234560=14-03-82"), listed(arguments, "close"),
                  listed(arguments, "close-plugs"), pairs(arguments, "reserve", "14=NLRTM")};
  return given;
}

int port_named(std::string_view option, const std::string& word, const vessel::Instance& instance) {
  if (const auto number = parse_number<int>(word); number >= 1 && number <= instance.ports())
    return *number - 1;
  const std::vector<std::string>& names = instance.voyage().port_names;
  if (std::ranges::count(names, port_key(word), port_key) == 1)
    return static_cast<int>(std::ranges::find(names, port_key(word), port_key) - names.begin());
  throw InputError(fmt::format("{} needs a number from 1 to {}, or the name of one call, not {}",
                               option, instance.ports(), quote(word)));
}

vessel::Trimming balance_options(const Arguments& arguments) {
  vessel::Trimming trimming;
  if (const auto text = arguments.text("light")) trimming.light = light_ship(*text);
  if (const auto text = arguments.text("balance")) trimming.balance = balance(*text);
  return trimming;
}

}  // namespace restow::cli
