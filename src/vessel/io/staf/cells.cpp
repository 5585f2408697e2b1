#include "vessel/io/staf/cells.hpp"

#include <algorithm>
#include <cmath>

#include "shared/model/position.hpp"
#include "vessel/io/trade/zones.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

constexpr double tier_metres = standard_height / 1000.0;

Cell cell_in(const CellColumn& column, int tier) {
  const auto found = column.cells.find(tier);
  return found == column.cells.end() ? Cell{} : found->second;
}

/// The number of tiers from `first` on, by `step`, that pass the test.
template <class Test>
int run_of(int first, int step, Test passes) {
  int count = 0;
  while (passes(first + step * count)) ++count;
  return count;
}

int limit_of(std::optional<double> value) {
  return value > 0 ? thousandths(*value) : unlimited;
}

double floor_of(const CellColumn& column, int tier) {
  return column.z && !column.cells.empty()
             ? *column.z + tier_metres * (tier - column.cells.begin()->first) / 2
             : NAN;
}

class Pair {
 public:
  Pair(const std::array<CellColumn, 2>& columns, int bay_40, int row)
      : columns_(columns), bay_40_(bay_40), row_(row) {}

  void add_to(HullBuilder& hull, bool on_deck) const {
    int base = 0;
    while (base <= Position::most_tiers && !joint(base).takes_20 && !joint(base).takes_40)
      base += 2;
    if (base > Position::most_tiers) {
      for (const int half : {0, 1}) {
        const auto& cells = columns_.at(half).cells;
        const auto lowest =
            std::ranges::find_if(cells, [](const auto& cell) { return cell.second.takes_20; });
        if (lowest != cells.end())
          hull.add(single(half, lowest->first, twenties(half, lowest->first, 2)), on_deck);
      }
      return;
    }

    // Where the hull narrows, one half reaches deeper than the other. Those cells are a footing.
    Stack main = paired(base);
    std::vector<Stack> footings;
    for (const int half : {0, 1}) {
      const int depth = twenties(half, base - 2, -2);
      Kilograms weight = limit_of(columns_.at(half).weight_20);
      Millimetres height = limit_of(columns_.at(half).height);
      if (depth > 0) {
        Stack& footing = footings.emplace_back(single(half, base - 2 * depth, depth));
        footing.footing = true;
        footing.max_height = depth * standard_height;
        if (height != unlimited) height = std::max(0, height - footing.max_height);
        if (weight != unlimited)
          weight -= footing.max_weight_20 = weight / twenties(half, base - 2 * depth, 2) * depth;
      }
      main.max_weight_20 = std::min(main.max_weight_20, weight);
      main.max_height = std::min(main.max_height, height);
    }
    const int upper = hull.add(std::move(main), on_deck);
    for (Stack& footing : footings) hull.put_under(hull.add(std::move(footing), on_deck), upper);
  }

 private:
  /// What the two cells of a tier take together.
  [[nodiscard]] Cell joint(int tier) const {
    const Cell fore = cell_in(columns_[0], tier);
    const Cell aft = cell_in(columns_[1], tier);
    return {fore.takes_20 && aft.takes_20,
            (fore.takes_40 || aft.takes_40) && !fore.bars_40 && !aft.bars_40,
            (fore.takes_45 || aft.takes_45) && !fore.bars_45 && !aft.bars_45};
  }

  [[nodiscard]] int twenties(int half, int first, int step) const {
    return run_of(first, step, [&](int tier) { return cell_in(columns_.at(half), tier).takes_20; });
  }

  [[nodiscard]] Stack single(int half, int first, int tiers) const {
    const CellColumn& column = columns_.at(half);
    Stack stack{
        .tiers = tiers,
        .max_height = limit_of(column.height),
        .max_weight_20 = limit_of(column.weight_20),
        .takes_40 = false,
        .halves = 1,
        .base = {column.x_20.value_or(NAN), column.y.value_or(NAN), floor_of(column, first)},
        .bay = bay_40_ + 2 * half - 1,
        .row = row_,
        .first_tier = first};
    for (int tier = 0; tier < tiers; ++tier) {
      if (!cell_in(column, first + 2 * tier).plug) continue;
      stack.plugs.resize(tier);
      stack.plugs.push_back(1);
    }
    return stack;
  }

  [[nodiscard]] Stack paired(int base) const {
    const auto& [fore, aft] = columns_;
    const auto run = [&](bool Cell::* takes) {
      return run_of(base, 2, [&](int tier) { return joint(tier).*takes; });
    };
    const int twenties = run(&Cell::takes_20);
    const int forties = run(&Cell::takes_40);
    Stack stack{.tiers = forties > 0 ? forties : twenties,
                .max_weight_40 = std::min(limit_of(fore.weight_40), limit_of(aft.weight_40)),
                .takes_20 = twenties > 0,
                .takes_40 = forties > 0,
                .base = {fore.x_40.value_or(aft.x_40.value_or(
                             (fore.x_20.value_or(NAN) + aft.x_20.value_or(NAN)) / 2)),
                         fore.y.value_or(aft.y.value_or(NAN)),
                         std::fmax(floor_of(fore, base), floor_of(aft, base))},
                .bay = bay_40_,
                .row = row_,
                .first_tier = base};
    if (twenties > 0 && twenties < stack.tiers) stack.tiers_20 = twenties;
    if (forties > 0 && run(&Cell::takes_45) >= forties) stack.zones.emplace_back(zone_45ft);
    // It is kept only where it can bind.
    const Kilograms weight_45 = std::min(limit_of(fore.weight_45), limit_of(aft.weight_45));
    if (forties > 0 && weight_45 < stack.max_weight_40) stack.max_weight_45 = weight_45;
    plug_in(stack);
    return stack;
  }

  /// Lone plugs must all be in one half, so any in the other are left out.
  void plug_in(Stack& stack) const {
    for (int tier = 0; tier < stack.tiers; ++tier) {
      const bool fore = cell_in(columns_[0], *stack.first_tier + 2 * tier).plug;
      const bool aft = cell_in(columns_[1], *stack.first_tier + 2 * tier).plug;
      const Half half = fore ? Half::fore : Half::aft;
      if (fore != aft && stack.plug_half == Half::both) stack.plug_half = half;
      if (fore == aft ? !fore : half != stack.plug_half) continue;
      stack.plugs.resize(tier);
      stack.plugs.push_back(fore == aft ? 2 : 1);
    }
  }

  const std::array<CellColumn, 2>& columns_;
  int bay_40_;
  int row_;
};

}  // namespace

void add_stacks(HullBuilder& hull, const std::array<CellColumn, 2>& pair, int bay_40, int row,
                bool on_deck) {
  Pair(pair, bay_40, row).add_to(hull, on_deck);
}

}  // namespace restow::vessel
