#include "paper/io/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

std::string shell_word(std::string_view text) {
  const auto is_plain = [](unsigned char c) {
    return c == ',' || c >= 0x80 || std::isalnum(c) != 0;
  };
  if (std::ranges::all_of(text, is_plain)) return printable(text);
  return fmt::format("'{}'", replaced(printable(text), "'", R"('\'')"));
}

}  // namespace

void override_ship(Voyage& voyage, const ReadOptions& options) {
  Ship& ship = voyage.ship;
  const std::size_t listed =
      std::max({ship.floor.size(), ship.ceiling.size(), voyage.onboard.stack_sizes.size()});
  if (options.stacks > limits::ship_stacks)
    throw InputError(past_limit("--stacks " + std::to_string(*options.stacks), limits::ship_stacks,
                                "ship stacks"));
  if (options.stacks && listed > 0 && std::cmp_not_equal(listed, *options.stacks)) {
    throw InputError(
        fmt::format("--stacks {} disagrees with the file, which describes {} stacks one by one",
                    *options.stacks, listed));
  }
  if ((ship.stacks == 0 && !options.stacks) || (ship.tiers == 0 && !options.tiers)) {
    throw InputError("the file does not give the ship's size; add --stacks and --tiers");
  }
  ship.stacks = options.stacks.value_or(ship.stacks);
  ship.tiers = options.tiers.value_or(ship.tiers);
  ship.height_limit = options.height_limit.value_or(ship.height_limit);
}

std::string override_flags(const ReadOptions& options) {
  std::vector<std::string> flags;
  if (options.stacks) flags.push_back(fmt::format("--stacks {}", *options.stacks));
  if (options.tiers) flags.push_back(fmt::format("--tiers {}", *options.tiers));
  if (options.height_limit)
    flags.emplace_back(options.height_limit == HeightLimit::none ? "--height-limit none"
                                                                 : "--height-limit level");
  if (options.yard_tiers) flags.push_back(fmt::format("--yard-tiers {}", *options.yard_tiers));
  if (options.empty_stacks) flags.emplace_back("--empty-stacks");
  if (options.beyond_route) flags.emplace_back("--beyond-route");
  if (!options.route.empty()) {
    std::vector<std::string> cells(options.route.size());
    std::ranges::transform(options.route, cells.begin(), csv::escaped);
    flags.push_back("--route " + shell_word(fmt::format("{}", fmt::join(cells, ","))));
  }
  return fmt::format("{}", fmt::join(flags, " "));
}

}  // namespace restow
