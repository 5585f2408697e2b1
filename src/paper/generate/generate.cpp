// All arithmetic here is on integers, and Boost's distributions are specified where the standard
// library's are not, so that a seed means the same instance everywhere.

#include "restow/generate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <numeric>
#include <utility>

#include "paper/generate/recipe_check.hpp"
#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

constexpr std::int64_t divide_up(std::int64_t dividend, std::int64_t divisor) {
  return (dividend + divisor - 1) / divisor;
}

/// How many containers a yard may get.
struct Range {
  std::int64_t least;
  std::int64_t most;
};

/// From `low` to `high` per cent of `whole` / `parts`, or the next whole number if none is between.
Range percent_range(std::int64_t whole, std::int64_t parts, int low, int high) {
  const std::int64_t least = divide_up(whole * low, parts * 100);
  return {least, std::max(least, whole * high / (parts * 100))};
}

void require_within_limit(std::int64_t containers) {
  if (containers <= limits::containers) return;
  throw InputError(past_limit("the voyage, with " + counted(containers, "container") + " or more,",
                              limits::containers, "containers"));
}

class Generator {
 public:
  explicit Generator(const Recipe& recipe)
      : recipe_(recipe), yards_(recipe.ports - 1), engine_(recipe.seed), arrivals_(recipe.ports) {}

  Voyage run() {
    Voyage voyage{.name = recipe_.name, .ports = recipe_.ports};
    const std::vector<std::int64_t> counts =
        recipe_.full_ship ? std::vector<std::int64_t>{} : draw_counts();
    const std::int64_t slots = std::int64_t{recipe_.stacks.value_or(0)} * recipe_.tiers.value_or(0);
    std::int64_t total = 0;
    std::int64_t aboard = 0;
    std::int64_t peak = 0;
    for (int port = 0; port < yards_; ++port) {
      aboard -= arrivals_[port];
      const std::int64_t count = recipe_.full_ship ? slots - aboard : counts[port];
      require_within_limit(total += count);
      voyage.yards.push_back(draw_yard(port, static_cast<int>(count)));
      peak = std::max(peak, aboard += count);
    }
    voyage.ship = ship_for(std::max<std::int64_t>(peak, 1));
    if (voyage.name.empty()) {
      voyage.name = fmt::format("generated-p{}-n{}-s{}", recipe_.ports, total, recipe_.seed);
    }
    return voyage;
  }

 private:
  std::int64_t draw(std::int64_t least, std::int64_t most) {
    return boost::random::uniform_int_distribution<std::int64_t>(least, most)(engine_);
  }

  /// The stacks that `containers` shared by `yards` fill to 75%.
  [[nodiscard]] std::int64_t width_for(std::int64_t containers, int yards) const {
    const std::int64_t slots_in_tier = std::int64_t{3} * recipe_.yard_tiers * yards;
    const std::int64_t nearest = (4 * containers + slots_in_tier / 2) / slots_in_tier;
    return std::max({std::int64_t{1}, nearest,
                     divide_up(containers, std::int64_t{recipe_.yard_tiers} * yards)});
  }

  [[nodiscard]] std::int64_t even_width() const {
    return recipe_.yard_stacks ? *recipe_.yard_stacks
                               : width_for(recipe_.containers.value_or(0), yards_);
  }

  std::vector<std::int64_t> draw_counts() {
    const std::int64_t slots = even_width() * recipe_.yard_tiers;
    const std::int64_t total = recipe_.containers.value_or(0);
    const Range range = recipe_.uneven_yards ? percent_range(total, yards_, 30, 170)
                                             : percent_range(slots, 1, 65, 85);
    std::vector<std::int64_t> counts(yards_);
    for (std::int64_t& count : counts) count = draw(range.least, range.most);
    if (!recipe_.containers) return counts;

    if (total > slots * yards_) {
      throw InputError(fmt::format("{} do not fit {} of {}; give more yard stacks or tiers",
                                   counted(total, "container"), counted(yards_, "yard"),
                                   counted(slots, "slot")));
    }
    adjust_to(
        total,
        {std::min(range.least, total / yards_), std::max(range.most, divide_up(total, yards_))},
        counts);
    return counts;
  }

  /// Makes `counts` add up to `total`. Each gives way in proportion to its room within `range`.
  static void adjust_to(std::int64_t total, Range range, std::vector<std::int64_t>& counts) {
    std::int64_t missing = total - std::reduce(counts.begin(), counts.end());
    const std::int64_t end = missing > 0 ? range.most : range.least;
    std::int64_t room = end * std::ssize(counts) - (total - missing);
    for (std::int64_t& count : counts) {
      const std::int64_t share = room == 0 ? 0 : missing * (end - count) / room;
      room -= end - count;
      missing -= share;
      count += share;
    }
  }

  Yard draw_yard(int port, int count) {
    Yard yard;
    yard.cargo.destinations = draw_destinations(port, count);
    if (recipe_.full_ship) {
      std::ranges::sort(yard.cargo.destinations);
      return yard;
    }
    const std::int64_t width = recipe_.uneven_yards ? width_for(count, 1) : even_width();
    yard.tiers = recipe_.yard_tiers;
    yard.cargo.stack_sizes.resize(width);
    std::vector<int> with_room(width);
    std::iota(with_room.begin(), with_room.end(), 0);
    for (int placed = 0; placed < count; ++placed) {
      int& stack = with_room[draw(0, std::ssize(with_room) - 1)];
      if (++yard.cargo.stack_sizes[stack] < yard.tiers) continue;
      stack = with_room.back();
      with_room.pop_back();
    }
    return yard;
  }

  std::vector<Port> draw_destinations(int port, int count) {
    constexpr std::int64_t unit = std::int64_t{1} << 40;  // makes 1 / distance exact enough
    std::vector<std::int64_t> cumulative(yards_ - port, 1);
    for (int distance = 1; distance <= yards_ - port; ++distance) {
      if (recipe_.traffic == Traffic::long_haul) cumulative[distance - 1] = distance;
      if (recipe_.traffic == Traffic::short_haul) cumulative[distance - 1] = unit / distance;
    }
    std::partial_sum(cumulative.begin(), cumulative.end(), cumulative.begin());
    std::vector<Port> destinations(count);
    for (Port& destination : destinations) {
      const auto drawn = std::ranges::lower_bound(cumulative, draw(1, cumulative.back()));
      destination = static_cast<Port>(port + 1 + (drawn - cumulative.begin()));
      ++arrivals_[destination];
    }
    return destinations;
  }

  [[nodiscard]] Ship ship_for(std::int64_t peak) const {
    // The paper's large ships have about 2.7 stacks a tier, and its real-scale ships 45 tiers.
    constexpr std::int64_t usual_most_tiers = 45;
    std::int64_t tiers = 1;
    while (tiers < usual_most_tiers && 27 * tiers * tiers < 10 * peak) ++tiers;
    tiers = std::max(tiers, divide_up(peak, limits::ship_stacks));
    if (recipe_.stacks)
      tiers = std::min<std::int64_t>(divide_up(peak, *recipe_.stacks), limits::tiers);
    if (recipe_.tiers) tiers = *recipe_.tiers;
    return {.stacks = recipe_.stacks.value_or(static_cast<int>(divide_up(peak, tiers))),
            .tiers = static_cast<int>(tiers),
            .height_limit = recipe_.height_limit};
  }

  const Recipe& recipe_;
  int yards_;
  boost::random::mt19937_64 engine_;
  std::vector<std::int64_t> arrivals_;  // containers drawn so far, by destination
};

}  // namespace

Instance generate(const Recipe& recipe) {
  check_recipe(recipe);
  return Instance(Generator(recipe).run());
}

}  // namespace restow
