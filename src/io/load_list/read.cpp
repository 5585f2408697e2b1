#include <algorithm>
#include <map>
#include <tuple>

#include "io/csv/table.hpp"
#include "io/load_list/load_list.hpp"
#include "io/load_list/route.hpp"
#include "model/id_index.hpp"
#include "restow/limits.hpp"
#include "text/strings.hpp"
#include "text/wording.hpp"

namespace restow {
namespace {

const std::vector<csv::Column>& load_list_columns() {
  static const std::vector<csv::Column> columns{
      {{"container", "container id", "container no", "container number", "cntr", "cntr no",
        "unit id", "id"},
       true},
      {{"origin", "pol", "port of loading", "load port", "loading port", "origin port", "from"},
       true},
      {{"destination", "pod", "port of discharge", "discharge port", "destination port", "dest",
        "to"},
       true},
      {{"stack", "yard stack", "stack no"}},
      {{"tier", "yard tier", "tier no"}}};
  return columns;
}

class LoadListReader {
 public:
  LoadListReader(std::string_view text, const ReadOptions& options)
      : options_(options),
        table_(text, load_list_columns(), options.on_warning),
        faults_(table_.faults()) {}

  Voyage read() {
    if (table_.has(stack) != table_.has(tier)) {
      faults_.stop(
          "line {}: the header has only one of \"stack\" and \"tier\"; give both, or neither for "
          "loose cargo",
          table_.line());
    }
    const std::int64_t rows = table_.estimate_rows();
    if (rows > limits::containers)
      faults_.stop("{}", past_limit("the list, with " + counted(rows, "row") + ",",
                                    limits::containers, "containers"));
    rows_.reserve(rows);
    while (table_.next()) read_row();
    // Rows that could not be read leave holes, which would only be reported as further faults.
    faults_.throw_if_any();
    if (rows_.empty() && options_.route.empty())
      faults_.stop("there are no containers under the header");

    const Route route(options_.route, labels_, passages_);
    Voyage voyage{.ports = route.ports(), .port_names = route.port_names()};
    std::vector<std::vector<Row*>> by_origin(route.ports() + 1);
    std::vector<std::optional<Route::Calls>> calls;
    calls.reserve(passages_.size());
    for (const Passage& passage : passages_) calls.push_back(route.resolve(passage, faults_));
    faults_.throw_if_any();
    for (Row& row : rows_) {
      row.destination = static_cast<Port>(calls[row.passage]->destination);
      by_origin[calls[row.passage]->origin + 1].push_back(&row);
    }
    voyage.onboard = read_onboard(by_origin[0]);
    for (int port = 1; port < route.ports(); ++port)
      voyage.yards.push_back(read_yard(by_origin[port]));
    check_ids(voyage);
    faults_.throw_if_any();
    return voyage;
  }

 private:
  enum Heading : std::uint8_t { container, origin, destination, stack, tier };

  struct Row {
    std::string id;
    std::int32_t line = 0;
    std::int32_t passage = 0;
    std::int32_t stack = 0;  // 0 for none
    std::uint8_t tier = 0;
    Port destination = 0;
  };

  void read_row() {
    if (std::ssize(rows_) == limits::containers)
      faults_.stop("line {}: {}", table_.line(),
                   past_limit("this row", limits::containers, "containers"));
    for (const Heading needed : {container, origin, destination}) {
      if (!trimmed(table_[needed]).empty()) continue;
      faults_.add("line {}: the {} is empty; fill it in, or delete the row", table_.line(),
                  load_list_columns()[needed].headings[0]);
      return;
    }
    Row row{std::string(csv::unguarded(table_[container])),
            static_cast<std::int32_t>(table_.line())};
    const int from = labels_.number_of(table_[origin], table_.line());
    const int to = labels_.number_of(table_[destination], table_.line());
    const auto [known, added] =
        passage_numbers_.try_emplace({from, to}, static_cast<int>(passages_.size()));
    if (added) passages_.push_back({from, to, table_.line()});
    row.passage = known->second;
    if (!table_[stack].empty() || !table_[tier].empty()) {
      const auto column = table_.number(stack, 1, limits::yard_stacks);
      const auto level = table_.number(tier, 1, limits::tiers);
      if (!column || !level) return;
      row.stack = *column;
      row.tier = static_cast<std::uint8_t>(*level);
    }
    rows_.push_back(std::move(row));
  }

  Cargo cargo_of(const std::vector<Row*>& rows) {
    Cargo cargo;
    cargo.ids.reserve(rows.size());
    for (Row* row : rows) {
      cargo.destinations.push_back(row->destination);
      cargo.ids.push_back(std::move(row->id));
      lines_.push_back(row->line);
    }
    return cargo;
  }

  /// `most_tiers` is what `flag` gives.
  Cargo stack_up(std::vector<Row*>& rows, int most_tiers, std::string_view flag) {
    std::ranges::sort(rows, {},
                      [](const Row* row) { return std::tie(row->stack, row->tier, row->line); });
    std::vector<int> sizes(rows.back()->stack);
    const Row* under = nullptr;
    for (const Row* row : rows) {
      const int tier_under = under != nullptr && under->stack == row->stack ? under->tier : 0;
      const auto complain = [&](const std::string& fault) {
        faults_.add("line {}: container {} {}", row->line, quote(row->id), fault);
      };
      if (row->stack == 0) {
        complain(
            "has no stack and tier; give them for all that is on board, and for all or none of a "
            "yard");
      } else if (row->tier == tier_under) {
        complain(fmt::format("is in stack {}, tier {}, and so is {} (line {}); move one",
                             row->stack, row->tier, quote(under->id), under->line));
      } else if (row->tier > tier_under + 1) {
        complain(
            fmt::format("floats in stack {}, tier {}, with nothing in tier {}; tiers count from 1 "
                        "at the bottom",
                        row->stack, row->tier, row->tier - 1));
      } else if (row->tier > most_tiers) {
        complain(fmt::format("is in tier {}, above {} {}", row->tier, flag, most_tiers));
      }
      if (row->stack > 0) ++sizes[row->stack - 1];
      under = row;
    }
    Cargo cargo = cargo_of(rows);
    cargo.stack_sizes = std::move(sizes);
    return cargo;
  }

  Cargo read_onboard(std::vector<Row*>& rows) {
    if (rows.empty()) return {};
    const int stacks = std::min(options_.stacks.value_or(limits::ship_stacks), limits::ship_stacks);
    for (const Row* row : rows) {
      if (row->stack > stacks)
        faults_.add("line {}: container {} is in stack {}, but the ship has {}", row->line,
                    quote(row->id), row->stack, counted(stacks, "stack"));
    }
    Cargo cargo = stack_up(rows, options_.tiers.value_or(limits::tiers), "--tiers");
    cargo.stack_sizes.resize(options_.stacks ? stacks : 0);
    return cargo;
  }

  Yard read_yard(std::vector<Row*>& rows) {
    if (std::ranges::all_of(rows, [](const Row* row) { return row->stack == 0; })) {
      // By id, so that the order of the rows makes no difference. Shorter first puts 9 before 10.
      std::ranges::sort(rows, [](const Row* a, const Row* b) {
        return std::pair(a->id.size(), std::string_view(a->id)) <
               std::pair(b->id.size(), std::string_view(b->id));
      });
      return {.cargo = cargo_of(rows)};
    }
    Cargo cargo = stack_up(rows, options_.yard_tiers.value_or(limits::tiers), "--yard-tiers");
    const int tiers = options_.yard_tiers.value_or(std::ranges::max(cargo.stack_sizes));
    return {tiers, std::move(cargo)};
  }

  void check_ids(const Voyage& voyage) {
    rows_ = std::vector<Row>();
    const IdIndex index(voyage);
    for (const auto& [first, second] : index.clashes()) {
      const auto [earlier, later] = std::minmax(lines_[first], lines_[second]);
      faults_.add("line {}: the id {} is also on line {}; ids must be unique", later,
                  quote(index.given_id(second)), earlier);
    }
  }

  const ReadOptions& options_;
  csv::Table table_;
  Faults& faults_;
  PortLabels labels_;
  std::map<std::pair<int, int>, int> passage_numbers_;
  std::vector<Passage> passages_;
  std::vector<Row> rows_;
  std::vector<std::int32_t> lines_;  // by container
};

}  // namespace

bool looks_like_load_list(std::string_view text) {
  return csv::Table::header_matches(text, load_list_columns()) >= 2;
}

Voyage parse_load_list(std::string_view text, const ReadOptions& options) {
  return LoadListReader(text, options).read();
}

}  // namespace restow
