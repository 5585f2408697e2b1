#include "paper/milp/files/solution_file.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "paper/milp/compact/compact_model.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::milp {
namespace {

bool is_variable(std::string_view word) {
  return word.size() > 2 && (word.find_first_of("bvxyzqwu") == 0 || CompactModel::owns(word)) &&
         word[1] == '_' && word[2] >= '0' && word[2] <= '9';
}

/// The value of the attribute `key` in the text of one XML tag.
std::string_view attribute(std::string_view tag, std::string_view key) {
  for (std::size_t open = tag.find_first_of("\"'"); open != std::string_view::npos;) {
    const std::size_t close = tag.find(tag[open], open + 1);
    if (close == std::string_view::npos) break;
    const std::string_view before = trimmed(tag.substr(0, open));
    if (before.ends_with('=') && trimmed(before.substr(0, before.size() - 1)) == key)
      return tag.substr(open + 1, close - open - 1);
    tag.remove_prefix(close + 1);
    open = tag.find_first_of("\"'");
  }
  return {};
}

class SolutionReader {
 public:
  std::vector<NamedValue> read(std::string_view text) {
    if (trimmed(text).starts_with('<')) {
      read_xml(text);
    } else {
      read_lines(text);
    }
    faults_.throw_if_any();
    if (!any_variable_ && !header_only_)
      faults_.stop(
          "there are no values of restow's variables in it; did the solver find a solution?");
    return std::move(values_);
  }

 private:
  void note(std::string_view name, std::string_view spelling, std::int64_t line) {
    constexpr double tolerance = 1e-3;  // solvers allow up to 1e-5 by default
    any_variable_ = true;
    if (std::exchange(new_solution_, false)) values_.clear();
    const std::optional<double> value = parse_number<double>(spelling);
    const bool binary = !CompactModel::owns(name);
    const double whole = std::round(value.value_or(-1));
    if (whole >= 0 && whole <= (binary ? 1 : INT32_MAX) && std::abs(*value - whole) < tolerance) {
      if (whole > 0) values_.push_back({std::string(name), static_cast<std::int32_t>(whole), line});
    } else {
      faults_.add(
          "line {}: {} is {}, not {}; is the file cut off, or the solution of a relaxation?", line,
          quote(name), quote(spelling), binary ? "0 or 1" : "a count");
    }
  }

  /// CPLEX. Of several solutions, the first.
  void read_xml(std::string_view text) {
    constexpr std::string_view opening = "<variable";
    const std::size_t end = text.find("</variables>");
    if (end == std::string_view::npos)
      faults_.stop("there is no complete <variables> element; is the file cut off?");
    std::int64_t line = 1;
    text = text.substr(0, end);
    for (std::size_t at = text.find(opening); at != std::string_view::npos;
         at = text.find(opening)) {
      line += line_at(text, at) - 1;
      text.remove_prefix(at + opening.size());
      if (text.starts_with('s')) continue;
      const std::string_view tag = text.substr(0, text.find_first_of("<>"));
      note(attribute(tag, "name"), attribute(tag, "value"), line);
    }
  }

  /// Gurobi and HiGHS write "name value"; CBC "index name value cost", with "**" before a
  /// violation. Each solution has its objective above it. Of several, the last is the best.
  void read_lines(std::string_view text) {
    bool past_values = false;
    for (csv::Rows rows(text, ' '); rows.next();) {
      const std::vector<std::string_view>& words = rows.cells();
      const std::string first = lower_case(words[0]);
      const std::string_view section = first == "#" && words.size() > 1 ? words[1] : "";
      if (section == "Columns" && !past_values) new_solution_ = true;
      if (std::ranges::any_of(
              words, [](auto word) { return word == "Objective" || word == "objective"; })) {
        new_solution_ = true;
        past_values = false;
      }
      // After HiGHS's columns come rows, duals and a basis, under the same names.
      past_values |= section == "Rows" || section == "Dual";
      if (past_values) continue;
      if (first == "infeasible" || first == "none" || first == "integer") {
        faults_.stop("line {}: the solver found no solution", rows.line());
      }
      header_only_ |= first == "optimal" && words.size() > 1;  // CBC leaves zeros out
      if (first == "problem:" || (first == "c" && words.size() > 1 && words[1] == "Problem:")) {
        faults_.stop(
            "this is GLPK's format; solutions from CPLEX, Gurobi, HiGHS and CBC can be read");
      }
      const auto name = std::ranges::find_if(words, is_variable);
      if (first.starts_with('#') || name == words.end()) continue;
      if (name != words.begin() && name + 1 == words.end()) {
        faults_.stop(
            "line {}: no value follows {}; the file is cut off, or in HiGHS's pretty style",
            rows.line(), quote(*name));
      }
      note(*name, name + 1 == words.end() ? "" : name[1], rows.line());
    }
  }

  std::vector<NamedValue> values_;
  bool any_variable_ = false;
  bool header_only_ = false;
  bool new_solution_ = false;  // begins with the next value
  Faults faults_;
};

}  // namespace

std::vector<NamedValue> parse_solution(std::string_view text) {
  return SolutionReader().read(text);
}

}  // namespace restow::milp
