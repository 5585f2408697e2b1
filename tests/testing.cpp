#include "testing.hpp"

#include <rapidcheck.h>

#include <cstdlib>
#include <iostream>
#include <sstream>

#include "paper/io/formats.hpp"
#include "restow/check.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/files/input_file.hpp"
#include "support/sandbox.hpp"

namespace restow::test {

bool few_trials() {
  return std::getenv("RESTOW_FEW_TRIALS") != nullptr;
}

int trials(int count) {
  return few_trials() ? (count + 4) / 5 : count;
}

void for_all_instances(int count, const VoyageSize& least, const VoyageSize& most,
                       const std::function<bool(const Instance&)>& property) {
  rc::detail::TestParams params;
  params.seed = 1;
  params.maxSuccess = count;
  const auto trial = [&] {
    const auto pick = [&](int VoyageSize::* field) {
      return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least.*field, most.*field + 1));
    };
    const VoyageSize size{pick(&VoyageSize::ports), pick(&VoyageSize::stacks),
                          pick(&VoyageSize::tiers), pick(&VoyageSize::yard_stacks),
                          pick(&VoyageSize::yard_tiers)};
    const auto seed =
        *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
    return property(Instance(random_voyage(size, seed)));
  };
  const auto result = rc::detail::checkTestable(trial, rc::detail::TestMetadata{}, params);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  CHECK_MESSAGE(result.is<rc::detail::SuccessResult>(), report.str());
}

Instance instance_from(const std::string& text) {
  return parse_instance(text, "test");
}

Instance coaster() {
  return read_instance(source_path("docs/examples/coaster.json"));
}

std::string verdict(const Instance& instance, const Plan& plan) {
  const auto violation = check(instance, plan);
  return violation ? violation->message : "legal";
}

std::string refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

std::optional<std::filesystem::path> published_data(const std::string& relative) {
  const char* folder = std::getenv("RESTOW_DATA");
  if (folder != nullptr && std::filesystem::exists(std::filesystem::path(folder) / relative)) {
    return std::filesystem::path(folder) / relative;
  }
  std::cout << "SKIPPED: $RESTOW_DATA has no " << relative << "\n";
  return std::nullopt;
}

std::vector<std::map<std::string, std::string>> reference_rows(const std::filesystem::path& table) {
  const std::string text = read_bytes(table);
  csv::Rows rows(text, ',');
  rows.next();
  const std::vector<std::string> headings(rows.cells().begin(), rows.cells().end());
  std::vector<std::map<std::string, std::string>> records;
  while (rows.next()) {
    auto& record = records.emplace_back();
    for (std::size_t at = 0; at < headings.size(); ++at) record[headings[at]] = rows.cells().at(at);
  }
  return records;
}

std::vector<std::pair<Instance, std::map<std::string, std::string>>> paper_instances() {
  std::vector<std::pair<Instance, std::map<std::string, std::string>>> instances;
  const auto table = published_data("junqueira/reference.csv");
  if (!table) return instances;
  for (const auto& row : reference_rows(*table)) {
    ReadOptions options;
    if (!row.at("stacks_override").empty()) options.stacks = std::stoi(row.at("stacks_override"));
    instances.emplace_back(
        read_instance(table->parent_path() / (row.at("instance") + ".mat"), options), row);
  }
  CHECK(instances.size() == 32);
  return instances;
}

}  // namespace restow::test
