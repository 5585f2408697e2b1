#include "cli/compare/results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "cli/console/terminal.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/files/output_file.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

// The figures of a run: relocations, bound, gap and seconds, and on vessels two more.
// Reference values follow them, and then the rest of a vessel's.
constexpr std::size_t own_figures = 4;
constexpr std::size_t seconds_at = 3;

constexpr std::array<std::string_view, 9> later_figures{
    "stranded",   "unseaworthy", "ballast",      "top_heavy", "towers", "destinations_a_block",
    "long_crane", "berth_moves", "covers_opened"};

TableFormat format_of(const Arguments& arguments) {
  const std::string path = arguments.text("output").value_or("");
  TableFormat implied = TableFormat::terminal;
  if (has_extension(path, ".csv")) implied = TableFormat::csv;
  if (has_extension(path, ".md")) implied = TableFormat::markdown;
  if (has_extension(path, ".tex")) implied = TableFormat::latex;
  return arguments.choice("format", table_formats()).value_or(implied);
}

std::vector<TableWriter::Column> columns_for(const std::vector<ComparedFile>& files,
                                             const Reference& reference, bool vessels) {
  std::size_t width = 0;
  for (const ComparedFile& file : files) width = std::max(width, file.name.size());
  std::vector<TableWriter::Column> columns{{"instance", width, false}, {"method", 12, false},
                                           {"seed", 4, true},          {"relocations", 11, true},
                                           {"bound", 9, true},         {"gap", 9, true},
                                           {"seconds", 9, true}};
  if (vessels) columns.insert(columns.end(), {{"ashore", 7, true}, {"unbalanced", 10, true}});
  for (const std::string& heading : reference.headings()) columns.push_back({heading, 9, true});
  for (const std::string_view heading : later_figures) {
    if (vessels) columns.push_back({std::string(heading), 7, true});
  }
  return columns;
}

}  // namespace

Choices<TableFormat> table_formats() {
  using enum TableFormat;
  return {{"terminal", terminal}, {"csv", csv}, {"markdown", markdown}, {"latex", latex}};
}

Results::Results(const Arguments& arguments, const std::vector<ComparedFile>& files,
                 const Reference& reference, const std::vector<Method>& methods, bool vessels)
    : files_(files),
      reference_(reference),
      vessels_(vessels),
      output_(arguments.text("output").value_or("-")),
      file_writer_(format_of(arguments), columns_for(files, reference, vessels)),
      screen_writer_(output_ == "-" ? format_of(arguments) : TableFormat::terminal,
                     columns_for(files, reference, vessels)),
      text_(file_writer_.head()) {
  for (const Method method : methods)
    totals_.push_back(
        {method, std::vector<Sum>(own_figures + (vessels ? 2 + later_figures.size() : 0) +
                                  reference.headings().size())});
  print(screen_writer_.head());
}

void Results::add(const Run& run) {
  TableWriter::Row row{files_[run.file].name, std::string(to_string(run.method)),
                       std::to_string(run.seed)};
  auto sum = std::ranges::find(totals_, run.method, &Totals::method)->sums.begin();
  const auto append = [&](std::string text, std::optional<double> number) {
    row.push_back(std::move(text));
    if (number) *sum = {sum->value + *number, sum->count + 1};
    ++sum;
  };
  const auto append_counts = [&](std::initializer_list<std::int64_t> counts) {
    for (const std::int64_t count : counts)
      append(std::to_string(count), static_cast<double>(count));
  };
  append_counts({run.relocations, run.bound, run.relocations - run.bound});
  append(fmt::format("{:.4f}", run.time.count()), run.time.count());
  const vessel::Outcome& outcome = run.outcome;
  if (vessels_)
    append_counts({std::ssize(outcome.left_ashore), std::ssize(outcome.unbalanced_legs)});
  for (const auto& [text, number] : reference_.values(run.file)) append(text, number);
  if (const vessel::Workability& work = outcome.workability; vessels_) {
    append_counts({std::ssize(outcome.stranded), std::ssize(outcome.unseaworthy_legs),
                   std::llrint(outcome.ballast), work.top_heavy, work.towers});
    append(fmt::format("{:.2f}", work.destinations_a_block),
           std::round(100 * work.destinations_a_block) / 100);
    append_counts({work.long_crane, work.berth_moves, work.covers_opened});
  }

  text_ += file_writer_.row(row);
  print(screen_writer_.row(row));
  std::error_code unknown;
  if (!fs::is_other(output_, unknown)) save();  // a pipe cannot be written anew
}

void Results::finish() {
  print(ending(screen_writer_));
  save();
}

bool Results::totals_are_alike() const {
  const int runs = totals_.front().sums.front().count;
  return std::ranges::all_of(totals_, [&](const Totals& totals) {
    return totals.sums.front().count == runs && std::ranges::all_of(totals.sums, [&](Sum sum) {
             return sum.count == runs || sum.count == 0;
           });
  });
}

std::string Results::ending(const TableWriter& writer) const {
  std::string text = writer.rule();
  const auto add_rows = [&](const char* label, auto cell) {
    for (const auto& [method, sums] : totals_) {
      TableWriter::Row row{label, std::string(to_string(method)), ""};
      for (std::size_t at = 0; at < sums.size(); ++at)
        row.push_back(cell(sums[at], at == seconds_at));
      text += writer.row(row);
    }
  };
  add_rows("total", [](Sum sum, bool seconds) {
    return sum.count == 0 ? ""
                          : fmt::format(fmt::runtime(seconds ? "{:.4f}" : "{:.12g}"), sum.value);
  });
  add_rows("mean", [](Sum sum, bool seconds) {
    return sum.count == 0 ? "" : fmt::format("{:.{}f}", sum.value / sum.count, seconds ? 4 : 2);
  });
  if (!totals_are_alike())
    add_rows("count", [](Sum sum, bool /*seconds*/) { return std::to_string(sum.count); });
  return text + writer.foot();
}

void Results::save() const {
  if (output_ == "-") return;
  OutputFile file(output_);
  file.writer().write(text_, ending(file_writer_));
  file.commit();
}

}  // namespace restow::cli
