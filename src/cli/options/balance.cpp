#include "cli/options/balance.hpp"

#include <fmt/core.h>

#include <array>

#include "cli/console/terminal.hpp"
#include "shared/io/files/input_file.hpp"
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

}  // namespace

vessel::Trimming balance_options(const Arguments& arguments) {
  vessel::Trimming trimming;
  if (const auto text = arguments.text("light")) trimming.light = light_ship(*text);
  if (const auto text = arguments.text("balance")) trimming.balance = balance(*text);
  return trimming;
}

}  // namespace restow::cli
