#include "cli/compare_results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "cli/terminal.hpp"
#include "io/file_name.hpp"
#include "io/output_file.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

TableFormat format_of(const Arguments& arguments) {
  const std::string path = arguments.text("output").value_or("");
  TableFormat implied = TableFormat::terminal;
  if (has_extension(path, ".csv")) implied = TableFormat::csv;
  if (has_extension(path, ".md")) implied = TableFormat::markdown;
  if (has_extension(path, ".tex")) implied = TableFormat::latex;
  return arguments.choice<TableFormat>("format").value_or(implied);
}

std::vector<TableLayout::Column> columns_for(const std::vector<fs::path>& files,
                                             const Reference& reference) {
  std::size_t width = 0;
  for (const fs::path& file : files) width = std::max(width, file.stem().string().size());
  std::vector<TableLayout::Column> columns{{"instance", width, false}, {"method", 12, false},
                                           {"seed", 4, true},          {"relocations", 11, true},
                                           {"bound", 9, true},         {"gap", 9, true},
                                           {"seconds", 9, true}};
  for (const std::string& heading : reference.headings()) columns.push_back({heading, 9, true});
  return columns;
}

}  // namespace

Results::Results(const Arguments& arguments, const std::vector<fs::path>& files,
                 const Reference& reference)
    : columns_(columns_for(files, reference)),
      file_(arguments.text("output").value_or("-")),
      layout_(format_of(arguments), columns_),
      screen_(file_ == "-" ? format_of(arguments) : TableFormat::terminal, columns_),
      text_(layout_.head()) {
  print(screen_.head());
}

void Results::add(const fs::path& file, Method method, std::uint64_t seed,
                  const TableLayout::Row& figures) {
  TableLayout::Row row{file.stem().string(), std::string(to_string(method)), std::to_string(seed)};
  row.insert(row.end(), figures.begin(), figures.end());
  auto totals = std::ranges::find(totals_, method, &Totals::method);
  if (totals == totals_.end())
    totals = totals_.insert(totals, {method, std::vector<Sum>(figures.size())});
  for (std::size_t at = 0; at < figures.size(); ++at) {
    char* end = nullptr;
    const double value = std::strtod(figures[at].c_str(), &end);
    if (figures[at].empty() || *end != '\0') continue;
    totals->sums[at].value += value;
    ++totals->sums[at].count;
  }
  text_ += layout_.row(row);
  print(screen_.row(row));
  std::error_code unknown;
  if (!fs::is_other(file_, unknown)) save();  // a pipe cannot be written anew
}

void Results::finish() {
  print(ending(screen_));
  save();
}

std::string Results::ending(const TableLayout& layout) const {
  constexpr std::size_t seconds_at = 3;
  std::string text = layout.rule();
  for (const bool mean : {false, true}) {
    for (const auto& [method, sums] : totals_) {
      TableLayout::Row row{mean ? "mean" : "total", std::string(to_string(method)), ""};
      for (std::size_t at = 0; at < sums.size(); ++at) {
        const double value = mean ? sums[at].value / std::max(1, sums[at].count) : sums[at].value;
        const char* style = mean ? "{:.2f}" : "{:.12g}";
        row.push_back(sums[at].count == 0
                          ? ""
                          : fmt::format(fmt::runtime(at == seconds_at ? "{:.4f}" : style), value));
      }
      text += layout.row(row);
    }
  }
  return text + layout.foot();
}

void Results::save() const {
  if (file_ == "-") return;
  OutputFile file(file_);
  file.writer().write(text_, ending(layout_));
  file.commit();
}

}  // namespace restow::cli
