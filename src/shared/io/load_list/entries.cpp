#include "shared/io/load_list/entries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::load_list {
namespace {

class EntryReader {
 public:
  EntryReader(csv::Table& table, Places& places, const ReadOptions& options, const Extras& extras)
      : table_(table),
        faults_(table.faults()),
        places_(places),
        options_(options),
        extras_(extras) {}

  Entries read() {
    const std::int64_t rows = table_.estimate_rows();
    if (rows > limits::containers && !table_.has(quantity))
      faults_.stop("{}", past_limit("the list, with " + counted(rows, "row") + ",",
                                    limits::containers, "containers"));
    entries_.containers.reserve(std::min<std::int64_t>(rows, limits::containers));
    const std::function<bool()> passed_over = [this] {
      const bool total = is_total();
      if (total && extras_.on_row) skipped_.push_back(table_.line());
      return total;
    };
    while (table_.next(passed_over)) read_row();
    if (entries_.containers.empty()) refuse_tail();
    // Rows that could not be read leave holes, which would only be reported as further faults.
    faults_.throw_if_any();
    if (table_.has(container) && (table_.has(quantity) || has_lots_)) number_bookings();
    for (const auto& [line, column] : tail_) skipped_.push_back(line);
    std::ranges::sort(skipped_);
    if (!skipped_.empty())
      options_.warn(fmt::format("no containers come from line{} {}; taking {} as totals or notes",
                                skipped_.size() > 1 ? "s" : "", fmt::join(skipped_, ", "),
                                skipped_.size() > 1 ? "those" : "that"));
    if (!places_.first_unreadable().empty())
      options_.warn(places_.first_unreadable() +
                    " does not end in a tier, as \"B12.04.3\" does; taking any such place as none");
    return std::move(entries_);
  }

 private:
  [[nodiscard]] std::string_view cell(Column column) const {
    return column == origin && !table_.has(origin) ? std::string_view(extras_.origin)
                                                   : table_[column];
  }

  /// A container may be called "Total", but then it has both its ports and no quantity.
  [[nodiscard]] bool is_total() const {
    const bool complete =
        !table_[container].empty() && !cell(origin).empty() && !table_[destination].empty();
    if (complete && !table_.has(quantity)) return false;
    if (extras_.on_row && is_container_number(table_[container])) return false;
    const std::string_view first =
        *std::ranges::find_if_not(table_.cells(), &std::string_view::empty);
    if (complete) return csv::means_total(first) && first.find(' ') == std::string_view::npos;
    return csv::means_total(first) || csv::means_total(table_[origin]) ||
           csv::means_total(table_[destination]);
  }

  /// A row without its ports is a fault, unless no whole row follows and it shows nothing of one.
  [[nodiscard]] bool may_be_tail() const {
    const std::string key = port_key(table_[origin]);
    return extras_.on_row && !is_container_number(table_[container]) &&
           std::ranges::none_of(entries_.passages, [&](const Passage& it) {
             return entries_.labels[it.origin].key == key;
           });
  }

  void refuse_tail() {
    for (const auto& [line, column] : std::exchange(tail_, {}))
      faults_.add("line {}: the {} is empty; fill it in, or delete the row", line,
                  columns()[column].name);
  }

  /// Between two stray quotes, whole rows become the text of one cell.
  void look_for_swallowed_row() {
    const std::ptrdiff_t separators = std::max<std::ptrdiff_t>(3, std::ssize(table_.cells()) - 2);
    for (const std::string_view text : table_.cells()) {
      const auto has_port = [&](const Passage& it) {
        return text.find(entries_.labels[it.destination].spelling) != std::string_view::npos ||
               text.find(entries_.labels[it.origin].spelling) != std::string_view::npos;
      };
      if (std::ssize(text) > 2 * separators &&
          std::ranges::count(text, table_.header().delimiter) >= separators &&
          std::ranges::any_of(entries_.passages, has_port))
        options_.warn(fmt::format(
            "line {}: one cell has the separators of a whole row; if a stray quote has swallowed "
            "one, remove it: \"{}\"",
            table_.line(), printable(text)));
    }
  }

  void read_row() {
    if (tail_.empty() && extras_.continues && extras_.continues()) return;
    for (const Column needed : {container, origin, destination}) {
      if (!trimmed(cell(needed)).empty() ||
          (needed == container && (!table_[quantity].empty() || extras_.on_row)))
        continue;
      tail_.emplace_back(table_.line(), table_.has(needed) || extras_.on_row ? needed : quantity);
      if (!may_be_tail()) refuse_tail();
      return;
    }
    if (!tail_.empty()) refuse_tail();
    const std::string_view id = csv::unguarded(table_[container]);
    const std::optional<Place> place = places_.read();
    std::optional<int> count = read_quantity(id);
    if (!place || !count) return;
    if (extras_.on_row && count > 0) count = extras_.on_row(*count);
    if (extras_.on_row && count == 0) skipped_.push_back(table_.line());
    if (count == 0) return;
    has_lots_ |= count > 1;
    if (*count > 1 && place->stack != 0) {
      faults_.add("line {}: {} cannot share one place; give each a row", table_.line(),
                  counted(*count, "container"));
    } else if (*count > limits::containers - std::ssize(entries_.containers)) {
      faults_.stop("line {}: {}", table_.line(),
                   past_limit("this row", limits::containers, "containers"));
    } else {
      entries_.containers.insert(
          entries_.containers.end(), *count,
          {add_id(id, table_.line()), static_cast<std::int32_t>(table_.line()), place->stack,
           place->tier, 0, read_passage()});
      if (extras_.on_row) look_for_swallowed_row();
    }
  }

  int add_id(std::string_view id, std::int64_t line) {
    if (entries_.ids.bytes() + std::ssize(id) > limits::file_bytes)
      faults_.stop("line {}: {}", line,
                   past_limit("the text of the ids", limits::file_bytes >> 30, "GiB"));
    return entries_.ids.add(id);
  }

  std::optional<int> read_quantity(std::string_view id) {
    if (table_[quantity].empty()) {
      if (table_.has(quantity) && !is_container_number(id) &&
          !std::exchange(warned_of_blank_, true)) {
        options_.warn(fmt::format("line {}: {} is empty; taking one container in such rows",
                                  table_.line(), quote(table_.heading(quantity))));
      }
      return 1;
    }
    if (!is_container_number(id)) return table_.number(quantity, 0, limits::containers);
    if (whole_number(table_[quantity]) != 1 && !std::exchange(warned_of_contents_, true)) {
      options_.warn(fmt::format("line {}: {} is one container's number; ignoring {} in such rows",
                                table_.line(), quote(id), quote(table_.heading(quantity))));
    }
    return 1;
  }

  std::uint16_t read_passage() {
    static_assert(PortLabels::most * PortLabels::most <= UINT16_MAX);
    const int from = entries_.labels.number_of(cell(origin), table_.line());
    const int to = entries_.labels.number_of(table_[destination], table_.line());
    const auto [known, added] =
        passage_numbers_.try_emplace({from, to}, static_cast<int>(entries_.passages.size()));
    if (added) entries_.passages.push_back({from, to, table_.line()});
    return static_cast<std::uint16_t>(known->second);
  }

  /// The containers of the booking BK1 become BK1-1, BK1-2 and so on.
  void number_bookings() {
    struct Booking {
      int size = 0;
      int numbered = 0;
    };
    const TextPool given = std::exchange(entries_.ids, {});
    std::unordered_map<std::string_view, Booking> bookings;
    for (const Entry& entry : entries_.containers) {
      const std::string_view id = given[entry.id];
      if (!id.empty() && !is_container_number(id)) ++bookings[id].size;
    }
    for (Entry& entry : entries_.containers) {
      std::string id(given[entry.id]);
      const auto booking = bookings.find(id);
      if (booking != bookings.end() && booking->second.size > 1)
        id += fmt::format("-{}", ++booking->second.numbered);
      entry.id = add_id(id, entry.line);
    }
  }

  csv::Table& table_;
  Faults& faults_;
  Places& places_;
  const ReadOptions& options_;
  const Extras& extras_;
  Entries entries_;
  std::map<std::pair<int, int>, int> passage_numbers_;
  std::vector<std::pair<std::int64_t, Column>> tail_;  // lines, and what each lacks
  std::vector<std::int64_t> skipped_;
  bool has_lots_ = false;
  bool warned_of_contents_ = false;
  bool warned_of_blank_ = false;
};

}  // namespace

bool is_container_number(std::string_view id) {
  const std::string key = csv::heading_key(id);
  return key.size() == 11 && key.find_first_of("0123456789") == 4 &&
         key.find_first_not_of("0123456789", 4) == std::string::npos;
}

Entries read_entries(csv::Table& table, Places& places, const ReadOptions& options,
                     const Extras& extras) {
  return EntryReader(table, places, options, extras).read();
}

}  // namespace restow::load_list
