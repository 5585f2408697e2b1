#include "vessel/io/stability/tables.hpp"

#include <algorithm>
#include <cmath>

#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/units.hpp"
#include "vessel/model/balance.hpp"
#include "vessel/model/seaworthy/validate_stability.hpp"

namespace restow::vessel::booklet {
namespace {

// Each layout is followed by the names of its columns. The first three are those of StabilityTable.

Layout hydrostatic_layout() {
  return {{"displacement", {"displacement|displ|disp|dispt|dis |sw"}, {}, true},
          {"KM", {"km|kmt|tkm|metacentre|metacenter"}, {}, true},
          {"draught", {"|mean|moulded|extreme draught|draft"}},
          {"LCB", {"lcb"}},
          {"MCT", {"mct|mtc|mctc |1cm|cm"}},
          {"least LCG", {"min|minimum lcg|x", "lcg|x min|minimum|low"}},
          {"greatest LCG", {"max|maximum lcg|x", "lcg|x max|maximum|high"}}};
}
namespace row {
enum Column : std::uint8_t { displacement, km, draught, lcb, mct, x_low, x_high };
}

Layout tank_layout() {
  return {{"name", {"tank|compartment |name", "name"}},
          {"capacity", {"capacity"}, {}, true},
          {"LCG", {"lcg|x"}, {}, true},
          {"TCG", {"tcg|y"}},
          {"VCG when empty", {"vcg|kg|z empty"}},
          {"VCG", {"vcg|kg|z |full"}, {}, true},
          {"free surface", {"|max fsm", "free surface |moment"}},
          {"frames", {"frame|frames"}}};
}
namespace tank {
enum Column : std::uint8_t { name, capacity, x, y, z_empty, z_full, free_surface, frames };
}

Layout frame_layout() {
  return {
      {"name", {"frame|station |no|number"}},
      {"x", {"x|lcg|position"}, {}, true},
      {"weight", {"|light|lightship weight", "lightship"}, {}, true},
      {"buoyancy", {"buoyancy"}, {}, true, true},
      {"shear", {"shear|sf |force |limit"}},
      {"least shear", {"min|minimum shear|sf", "shear|sf |force min|minimum|low|negative"}},
      {"greatest shear", {"max|maximum shear|sf", "shear|sf |force max|maximum|high|positive"}},
      {"bending", {"bending|bm |moment |limit"}},
      {"sagging",
       {"sagging|sag", "min|minimum bending|bm", "bending|bm |moment min|minimum|low|sagging|sag"}},
      {"hogging",
       {"hogging|hog", "max|maximum bending|bm",
        "bending|bm |moment max|maximum|high|hogging|hog"}}};
}
namespace frame {
enum Column : std::uint8_t {
  name,
  x,
  weight,
  buoyancy,
  shear,
  shear_low,
  shear_high,
  bending,
  sagging,
  hogging
};
}

Layout limit_layout() {
  return {{"limit", {"limit|limits|criterion|item|quantity"}, {}, true},
          {"least", {"min|minimum|low|least"}, {}, true},
          {"greatest", {"max|maximum|high|most"}, {}, true}};
}
namespace limit {
enum Column : std::uint8_t { name, low, high };
}

Layout light_layout() {
  return {{"item", {"item|name|description", "light ship"}},
          {"weight", {"weight"}, {}, true},
          {"LCG", {"lcg|x"}, {}, true},
          {"TCG", {"tcg|y"}},
          {"VCG", {"vcg|kg|z"}, {}, true}};
}
namespace light {
enum Column : std::uint8_t { name, weight, x, y, z };
}

class TableReader {
 public:
  TableReader(std::span<const Page> pages, const ReadOptions& options)
      : tables_(find_tables(pages,
                            std::array{hydrostatic_layout(), tank_layout(), frame_layout(),
                                       limit_layout(), light_layout()},
                            options)) {}

  Booklet read(const ReadOptions& options) {
    const auto& [rows, tanks, frames, limits, weights] =
        std::tie(tables_[0], tables_[1], tables_[2], tables_[3], tables_[4]);
    if (rows.empty())
      throw InputError(
          "there are no hydrostatics. Expected a table with the columns Displacement and KM, JSON "
          "with \"hydrostatics\", or a profile that begins \"# Ship:\"");
    for (const Entry& entry : rows) read_row(entry);
    for (const Entry& entry : frames) read_frame(entry);
    for (const Entry& entry : tanks) read_tank(entry, frames);
    for (const Entry& entry : limits) read_limit(entry);
    const std::optional<LightShip> light = light_ship(weights);
    faults_.throw_if_any();
    if (data_.hydrostatics.front().displacement > data_.hydrostatics.back().displacement) {
      std::ranges::reverse(data_.hydrostatics);
      std::ranges::reverse(rows);
      for (Frame& it : data_.frames) std::ranges::reverse(it.buoyancy);
    }
    check_tables(data_, faults_, [&](StabilityTable table, std::size_t index) {
      return tables_[static_cast<std::size_t>(table)][index].place();
    });
    faults_.throw_if_any();
    if (!data_.gm) options.warn("no table of limits gives a least GM, so GM is not judged");
    return {std::move(data_), light};
  }

 private:
  void read_row(const Entry& entry) {
    const auto low = entry.figure(row::x_low, faults_);
    const auto high = entry.figure(row::x_high, faults_);
    if (low.has_value() != high.has_value())
      faults_.add("{}: give both the least and the greatest LCG, or neither", entry.place());
    data_.hydrostatics.push_back({entry.needed(row::displacement, faults_),
                                  entry.needed(row::km, faults_),
                                  entry.figure(row::draught, faults_),
                                  entry.figure(row::lcb, faults_), entry.figure(row::mct, faults_),
                                  low && high ? std::optional(Window{*low, *high}) : std::nullopt});
  }

  /// From the column `both` and the two after it. One figure holds either way, and the low one may
  /// lack its sign.
  std::optional<Window> stress_limits(const Entry& entry, int both) {
    const auto either = entry.figure(both, faults_);
    const auto low = entry.figure(both + 1, faults_);
    const auto high = entry.figure(both + 2, faults_);
    if (!either && !low && !high) return std::nullopt;
    const double usual = either.value_or(high.value_or(low.value_or(0)));
    return Window{-std::abs(low.value_or(usual)), high.value_or(std::abs(usual))};
  }

  void read_frame(const Entry& entry) {
    data_.frames.push_back({entry.needed(frame::x, faults_), entry.needed(frame::weight, faults_),
                            entry.figures(frame::buoyancy, faults_),
                            stress_limits(entry, frame::shear),
                            stress_limits(entry, frame::bending)});
  }

  /// "3 4", "3-5" or "3:2 4:1", by the frames' own numbers or else their rows.
  std::vector<Tank::Share> shares_in(const Entry& entry, std::span<const Entry> frames) {
    std::vector<Tank::Share> shares;
    const std::string text =
        replaced(replaced(std::string(entry.text(tank::frames)), ";", " "), " - ", "-");
    csv::Rows words(text, ' ');
    if (frames.empty() || !words.next()) return shares;
    for (const std::string_view word : words.cells()) {
      const std::size_t colon = word.find(':');
      const std::string_view range = word.substr(0, colon);
      const std::size_t dash = range.find('-', 1);
      const auto first = whole_number(range.substr(0, dash));
      const auto last =
          dash == std::string_view::npos ? first : whole_number(range.substr(dash + 1));
      const auto share =
          colon == std::string_view::npos ? 1 : decimal_number(word.substr(colon + 1));
      const std::size_t before = shares.size();
      for (int index = 0; first && last && share && index < std::ssize(frames); ++index) {
        const auto number = whole_number(frames[index].text(frame::name)).value_or(index + 1);
        if (std::min(first, last) <= number && number <= std::max(first, last))
          shares.push_back({index, *share});
      }
      // A tank may lie between two of the frames that are judged.
      if (shares.size() == before && !(first && last && share && first != last))
        faults_.add("{}: {} names no frame of the table; write the frames as 3 4, 3-5 or 3:2 4:1",
                    entry.place(), quote(word));
    }
    return shares;
  }

  void read_tank(const Entry& entry, std::span<const Entry> frames) {
    const double full = entry.needed(tank::z_full, faults_);
    data_.tanks.push_back({std::string(entry.text(tank::name)),
                           thousandths(entry.needed(tank::capacity, faults_)) / 1000.0,
                           entry.needed(tank::x, faults_),
                           entry.figure(tank::y, faults_).value_or(0),
                           {entry.figure(tank::z_empty, faults_).value_or(full), full},
                           entry.figure(tank::free_surface, faults_).value_or(0),
                           shares_in(entry, frames)});
  }

  void read_limit(const Entry& entry) {
    const std::string_view text = entry.text(limit::name);
    const std::size_t bracket = std::min(text.find_first_of("(["), text.size());
    const std::string key = csv::heading_key(text.substr(0, bracket));
    const std::optional<double> factor = factor_of(std::string(text.substr(bracket)));
    std::optional<Window>* target = nullptr;
    if (csv::fits(key, "gm|gmt|gom |fluid|corrected")) target = &data_.gm;
    if (csv::fits(key, "y|tcg")) target = &data_.y;
    if (csv::fits(key, "trim")) target = &data_.trim;
    if (csv::fits(key, "|mean draught|draft")) target = &data_.draught;
    if (target == nullptr) {
      faults_.add(
          "{}: {} is none of the limits GM, trim, draught and TCG, which stands for the list",
          entry.place(), quote(text));
    } else if (!factor || text.find("\u00B0") != std::string_view::npos) {
      faults_.add("{}: give {} in metres", entry.place(), quote(text));
    } else if (*target) {
      faults_.add("{}: {} has limits twice", entry.place(), quote(text));
    } else {
      constexpr double none = 1000;  // metres
      const auto end = [&](int column, double otherwise) {
        const std::optional<double> figure = entry.figure(column, faults_);
        return figure ? *figure * factor.value_or(1) : otherwise;
      };
      const auto [low, high] = target->emplace(end(limit::low, -none), end(limit::high, none));
      if (low > high) faults_.add("{}: the least is above the greatest", entry.place());
    }
  }

  /// The sum of the rows, so that fuel and stores can have their own.
  std::optional<LightShip> light_ship(std::span<const Entry> items) {
    Mass sum;
    for (const Entry& entry : items) {
      const double tonnes = entry.needed(light::weight, faults_);
      if (tonnes < 0) faults_.add("{}: its weight is negative", entry.place());
      sum.add(
          Mass::at({entry.needed(light::x, faults_), entry.figure(light::y, faults_).value_or(0),
                    entry.needed(light::z, faults_)},
                   tonnes));
    }
    std::optional<Point> centre = sum.centre();
    if (!centre) return std::nullopt;
    for (double& metres : *centre) metres = thousandths(metres) / 1000.0;
    return LightShip{light_kilograms(sum.weight), *centre};
  }

  std::vector<std::vector<Entry>> tables_;
  Stability data_;
  Faults faults_;
};

}  // namespace

Booklet read_tables(std::span<const Page> pages, const ReadOptions& options) {
  return TableReader(pages, options).read(options);
}

}  // namespace restow::vessel::booklet
