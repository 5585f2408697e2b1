#include "vessel/io/staf/profile.hpp"

#include <fmt/core.h>

#include <algorithm>

#include <utility>
#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/model/position.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/trade/container_type.hpp"

namespace restow::vessel {
namespace {

int bay_of(const Record& record) {
  return record.whole("STAF BAY", 1, Position::most_bays - 2);
}

/// An even bay's cells are filed under its fore half.
int odd(int bay) {
  return bay - (bay + 1) % 2;
}

bool is_on_deck(const Record& record) {
  const std::string_view level = record["LEVEL"];
  if (level != "A" && level != "B" && level != "T")
    record.refuse(
        fmt::format("LEVEL is {}; give A (above deck), B (below) or T (tween deck)", quote(level)));
  return level == "A";
}

int tier_of(const Record& record, std::string_view heading) {
  const int tier = record.whole(heading, 0, Position::most_tiers);
  if (tier % 2 != 0) record.refuse(fmt::format("{} is {}, but tiers are even", heading, tier));
  return tier;
}

bool says_something(std::string_view cell) {
  return !cell.empty() && cell != "N" && cell != "NO" && cell != "0" && cell != "%";
}

/// The 40 ft bay that the stack is a half of, or 0.
int bay_40_of(const Record& stack, const Record& section) {
  const int bay = bay_of(stack);
  if (bay % 2 == 0) return bay;
  if (section["PAIRED BAY"].starts_with('A')) return bay + 1;
  if (section["PAIRED BAY"].starts_with('F')) return bay - 1;
  for (const std::int64_t named : {whole_number(stack["40 ISO STK"]).value_or(0) / 100,
                                   whole_number(section["40 NAME"]).value_or(0)}) {
    if (named == bay - 1 || named == bay + 1) return static_cast<int>(named);
  }
  return 0;
}

class ProfileBuilder {
 public:
  Profile build(Records records) {
    if (records["SHIP"].empty() || records["STACK"].empty())
      throw InputError(
          fmt::format("there are no lines under *{}", records["SHIP"].empty() ? "SHIP" : "STACK"));
    for (const auto& [part, lines] : records) {
      constexpr std::array known{"SHIP", "SECTION", "STACK", "TIER", "SLOT", "LID"};
      if (!lines.empty() && std::ranges::count(known, part) == 0)
        profile_.unknown_parts.push_back(fmt::format("*{}", part));
    }
    read_ship(records["SHIP"].front());
    for (const Record& section : records["SECTION"])
      sections_[{bay_of(section), is_on_deck(section)}] = section;
    for (const Record& tier : records["TIER"])
      tier_centres_[{bay_of(tier), is_on_deck(tier), tier_of(tier, "ISO TIER")}] =
          scaled(tier.number("TIER VCG"), metres_);
    for (const Record& stack : records["STACK"]) read_stack(stack);
    for (const Record& slot : records["SLOT"]) weigh_spelling(slot);
    for (const Record& slot : records["SLOT"]) read_slots(slot);
    read_lids(records["LID"]);
    return std::move(profile_);
  }

 private:
  static std::optional<double> scaled(std::optional<double> value, double unit) {
    return value ? std::optional(*value * unit) : std::nullopt;
  }

  void read_ship(const Record& ship) {
    profile_.name = ship["CLASS"];
    const std::string_view units = ship["UNITS"];
    profile_.imperial =
        units == "BRITISH" || units == "IMPERIAL" || units == "ENGLISH" || units == "FEET";
    if (!profile_.imperial && units != "METRIC")
      ship.refuse(fmt::format("UNITS is {}; give METRIC or BRITISH", quote(units)));
    metres_ = profile_.imperial ? 0.3048 : 1;
    tonnes_ = profile_.imperial ? 1.0160469 : 1;
    in_use_ = {ship["LCG IN USE"] != "N", ship["TCG IN USE"] != "N", ship["VCG IN USE"] != "N"};
    vcg_by_tier_ = ship["VCG IN USE"] == "TIER";
    const std::string_view format = ship["POSITION FORMAT"];
    const std::array starts{format.find("BAY"), std::min(format.find("STACK"), format.find("ROW")),
                            format.find("TIER")};
    for (int part = 0; part < 3 && std::ranges::max(starts) != std::string_view::npos; ++part)
      order_.at(part) =
          std::ranges::count_if(starts, [&](std::size_t start) { return start < starts.at(part); });
  }

  void read_stack(const Record& stack) {
    const int bay = bay_of(stack);
    const bool on_deck = is_on_deck(stack);
    const Record& section = sections_[{bay, on_deck}];
    CellColumn& column =
        profile_.columns[{odd(bay), on_deck, stack.whole("ISO STACK", 0, Position::most_rows)}];
    column.bay_40 = std::max(column.bay_40, bay_40_of(stack, section));

    const int bottom = tier_of(stack, "BOTTOM TIER");
    const int top = tier_of(stack, "TOP TIER");
    if (top < bottom) stack.refuse(fmt::format("TOP TIER {} is below BOTTOM TIER {}", top, bottom));
    if (!stack.has_column("ACCEPTS 20") && !stack.has_column("ACCEPTS 40"))
      stack.refuse("the headings above have neither ACCEPTS 20 nor ACCEPTS 40");
    if (stack["ACCEPTS 20"] == "%" || stack["ACCEPTS 40"] == "%")
      stack.refuse(R"(no section says what it accepts; give Y or N, not "%")");
    const bool storey = !column.cells.empty() && (top < column.cells.begin()->first ||
                                                  bottom > column.cells.rbegin()->first);
    const bool lowest = column.cells.empty() || bottom < column.cells.begin()->first;
    const Cell usual{stack.flag("ACCEPTS 20") == true, stack.flag("ACCEPTS 40") == true,
                     stack.flag("ACCEPTS 45") == true};
    profile_.speaks_of_45ft |= stack.flag("ACCEPTS 45").has_value();
    for (int tier = bottom; tier <= top; tier += 2) {
      Cell& cell = column.cells[tier];
      cell = {cell.takes_20 || usual.takes_20, cell.takes_40 || usual.takes_40,
              cell.takes_45 || usual.takes_45};
    }

    // A tween deck, or an even bay, gives a column a second line. The lesser limit holds, but the
    // heights of storeys add up.
    const auto take = [&](std::optional<double>& target, std::string_view own,
                          std::string_view sections, double unit) {
      const auto value =
          scaled(stack.number(own) ? stack.number(own) : section.number(sections), unit);
      if (value) target = std::min(*value, target.value_or(*value));
    };
    take(column.weight_20, "STACK WT 20", "STACK WT 20", tonnes_);
    take(column.weight_40, "STACK WT 40", "STACK WT 40", tonnes_);
    take(column.weight_45, "STACK WT 45", "STACK WT 45", tonnes_);
    const auto other_storeys = storey ? std::exchange(column.height, std::nullopt) : 0;
    take(column.height, "MAX HT", "MAX HEIGHT", metres_);
    column.height = column.height && other_storeys ? std::optional(*column.height + *other_storeys)
                                                   : std::nullopt;
    if (in_use_[0]) {
      take(column.x_20, "LCG 20", "LCG 20", metres_);
      take(column.x_40, "LCG 40", "LCG 40", metres_);
    }
    if (in_use_[1]) take(column.y, "TCG", "TCG", metres_);
    if (in_use_[2] && lowest) column.z = floor_of(stack, tier_centres_[{bay, on_deck, bottom}]);
  }

  /// A VCG is that of a standard container in the cell.
  [[nodiscard]] std::optional<double> floor_of(const Record& stack,
                                               std::optional<double> by_tier) const {
    const auto by_stack = scaled(stack.number("BOTTOM VCG"), metres_);
    const auto centre = by_tier && (vcg_by_tier_ || !by_stack) ? by_tier : by_stack;
    return centre ? std::optional(*centre - standard_height / 2000.0) : std::nullopt;
  }

  Cell* cell_at(int bay, int row, int tier) {
    for (const bool on_deck : {false, true}) {
      const auto column = profile_.columns.find({bay, on_deck, row});
      if (column != profile_.columns.end() && column->second.cells.contains(tier))
        return &column->second.cells[tier];
    }
    return nullptr;
  }

  /// The one cell of an odd bay's slot, or the two of an even one's, as far as they exist.
  std::vector<Cell*> cells_at(const Position& position) {
    std::vector<Cell*> cells;
    const int reach = 1 - position.bay % 2;
    for (int bay = position.bay - reach; bay <= position.bay + reach; bay += 2) {
      if (Cell* cell = cell_at(bay, position.row, position.tier)) cells.push_back(cell);
    }
    return cells;
  }

  /// In the order of the file's POSITION FORMAT if that gives a slot, and otherwise in the usual
  /// one.
  std::optional<Position> with_short_tier(std::string_view code) {
    const auto usual = Position::parse(code);
    if (!usual) return std::nullopt;
    const std::array numbers{usual->bay, usual->row, usual->tier};
    const Position stated{numbers.at(order_[0]), numbers.at(order_[1]), numbers.at(order_[2])};
    return cells_at(stated).empty() ? *usual : stated;
  }

  /// The slot that seven digits name if three of them are its tier, as in 0901100.
  std::optional<Position> with_long_tier(std::string_view code) {
    if (code.size() != 7 || !parse_number<unsigned>(code)) return std::nullopt;
    for (const auto& order : {order_, decltype(order_){0, 1, 2}}) {
      const auto number = [&](int part) {
        const std::size_t start = 2 * order.at(part) + (order[2] < order.at(part) ? 1 : 0);
        return parse_number<int>(code.substr(start, part == 2 ? 3 : 2)).value();
      };
      const Position position{number(0), number(1), number(2)};
      if (position.tier >= 100 && !cells_at(position).empty()) return position;
    }
    return std::nullopt;
  }

  bool exists(const std::optional<Position>& position) {
    return position && !cells_at(*position).empty();
  }

  /// Slots that can be read in only one way show how many digits the file gives a bay.
  void weigh_spelling(const Record& slot) {
    csv::Rows codes(slot["SLOT"], ' ');
    if (!codes.next()) return;
    for (const std::string_view code : codes.cells()) {
      if (code.size() == 6 || with_long_tier(code)) ++for_short_bays_;
      if (code.size() == 7 && code.starts_with('0') && exists(with_short_tier(code)))
        --for_short_bays_;
    }
  }

  /// 0101102 is 01-01-102 or 010-11-02, and a large ship has both.
  std::optional<Position> position_in(std::string_view code) {
    const auto usual = with_short_tier(code);
    const auto high = with_long_tier(code);
    if (!high || !exists(usual)) return high ? high : usual;
    if (for_short_bays_ == 0) profile_.doubtful_slots.emplace_back(code);
    return for_short_bays_ < 0 ? usual : high;
  }

  /// One line may list several slots.
  void read_slots(const Record& slot) {
    csv::Rows codes(slot["SLOT"], ' ');
    if (!codes.next()) slot.refuse("SLOT is empty");
    for (const std::string_view code : codes.cells()) {
      const auto position = position_in(code);
      if (!position)
        slot.refuse(fmt::format("SLOT is {}; give bay, row and tier, such as 070182", quote(code)));
      const std::vector<Cell*> cells = cells_at(*position);
      profile_.stray_slots += cells.empty() ? 1 : 0;
      for (Cell* cell : cells) {
        const Cell before = *cell;
        if (position->bay % 2 == 1)
          cell->takes_20 = slot.flag("ACCEPTS 20").value_or(before.takes_20);
        cell->takes_40 = slot.flag("ACCEPTS 40").value_or(before.takes_40);
        cell->takes_45 = slot.flag("ACCEPTS 45").value_or(before.takes_45);
        cell->bars_40 |= before.takes_40 && !cell->takes_40;
        cell->bars_45 |= before.takes_45 && !cell->takes_45;
        cell->plug |= cell == cells.front() && says_something(slot["REEFER TYPE"]);
      }
    }
  }

  void read_lids(const std::vector<Record>& lids) {
    std::map<std::string_view, std::vector<std::size_t>> by_id;
    for (const Record& lid : lids) {
      const auto [port, starboard] =
          std::minmax({across(lid.whole("PORT ISO STACK", 0, Position::most_rows)),
                       across(lid.whole("STBD ISO STACK", 0, Position::most_rows))});
      profile_.lids.push_back(
          {odd(bay_of(lid)),
           is_on_deck(lid),
           port,
           starboard,
           {says_something(lid["OVERLAP PORT"]), says_something(lid["OVERLAP STBD"])}});
      by_id[lid["LID ID"]].push_back(profile_.lids.size() - 1);
    }
    for (std::size_t index = 0; index < lids.size(); ++index) {
      for (const auto& [heading, aft] :
           {std::pair{"JOIN LID FWD", false}, {"JOIN LID AFT", true}}) {
        const std::string_view id = lids[index][heading];
        if (!id.empty() && !join(profile_.lids[index], by_id[id], aft) && says_something(id))
          profile_.stray_joins.emplace_back(id);
      }
    }
  }

  /// Ids may repeat, so of the lids that are `named` it takes the nearest on that side.
  bool join(Lid& lid, std::vector<std::size_t> named, bool aft) {
    std::erase_if(named, [&](std::size_t index) { return profile_.lids[index].bay == lid.bay; });
    if (named.empty()) return false;
    lid.joined.push_back(std::ranges::min(named, {}, [&](std::size_t index) {
      const Lid& other = profile_.lids[index];
      return std::tuple(
          (other.bay > lid.bay) != aft, std::abs(other.bay - lid.bay),
          other.seen_from_deck != lid.seen_from_deck,
          std::abs(other.port - lid.port) + std::abs(other.starboard - lid.starboard));
    }));
    return true;
  }

  Profile profile_;
  double metres_ = 1;  // in the file's units
  double tonnes_ = 1;
  std::array<bool, 3> in_use_{};  // by axis
  // The slots that have two digits for a bay, less those with three.
  std::int64_t for_short_bays_ = 0;
  bool vcg_by_tier_ = false;
  std::array<std::ptrdiff_t, 3> order_{0, 1, 2};  // where bay, row and tier come in a position
  std::map<std::pair<int, bool>, Record> sections_;
  std::map<std::tuple<int, bool, int>, std::optional<double>> tier_centres_;
};

}  // namespace

Profile profile_of(Records records) {
  return ProfileBuilder().build(std::move(records));
}

}  // namespace restow::vessel
