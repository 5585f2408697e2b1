#include "fuzz/targets.hpp"

#include <algorithm>
#include <stdexcept>

#include "paper/io/formats.hpp"
#include "paper/io/instance/instance_json.hpp"
#include "paper/io/mat/mat_file.hpp"
#include "paper/milp/files/import.hpp"
#include "paper/model/manifest.hpp"
#include "restow/check.hpp"
#include "restow/construct.hpp"
#include "restow/error.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/io/workbook/dates.hpp"
#include "shared/io/workbook/sheet.hpp"
#include "shared/io/workbook/text.hpp"
#include "shared/io/workbook/workbook.hpp"
#include "support/sandbox.hpp"
#include "vessel/io/bay_plan/departure.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/edifact/messages.hpp"
#include "vessel/io/formats.hpp"

namespace restow::test {
namespace {

const ReadOptions quietly{.on_warning = [](const std::string& /*warning*/) {}};

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void try_instance(const std::string& bytes) {
  ReadOptions options = quietly;
  if (bytes.size() % 4 > 0) options.stacks = options.tiers = 3;
  if (bytes.size() % 4 == 3) options.route = {"A", "B", "C", "B", "A"};
  const Instance instance = parse_instance(bytes, "fuzzed", options);
  constexpr int quick = 2000;
  if (instance.containers() > quick || instance.ship().stacks > quick) return;
  require(!check(instance, single_pass(instance, Hr1Rule{})), "HR1's plan is illegal");
  try {
    const std::string text =
        written_text([&](TextWriter& out) { write_instance_json(instance, out); });
    require(parse_instance(text, "").voyage() == instance.voyage(), "the instance changed in JSON");
  } catch (const InputError& error) {
    throw std::logic_error(error.what());
  }
}

const vessel::Vessel& tern() {
  static const vessel::Vessel ship =
      vessel::read_vessel(source_path("docs/examples/call/ship.staf"));
  return ship;
}

/// It must have a legal plan, and its first departure must read back to the same positions.
void try_voyage(const vessel::Instance& instance) {
  constexpr int quick = 200;
  if (instance.containers() > quick || instance.stacks() > quick) return;
  const Plan plan = solve(instance, {.control = {.threads = 1}, .iterations = 1}).plan;
  if (!instance.has_positions()) return;
  const vessel::BayPlan departure = departure_from(instance, plan, 0).bay_plan;
  try {
    for (const vessel::Guide guide : {vessel::Guide::baplie_2, vessel::Guide::baplie_3}) {
      const std::string text = format_baplie(departure, guide, {}).text;
      require(std::ranges::equal(vessel::parse_edifact(text, quietly).cargo, departure.cargo, {},
                                 &vessel::Stowed::position, &vessel::Stowed::position),
              "the bay plan changed in BAPLIE");
    }
    static_cast<void>(format_movins(departure, orders_for(instance, plan, 0), {}));
  } catch (const InputError& error) {
    throw std::logic_error(error.what());
  }
}

void try_vessel(const std::string& text) {
  static const vessel::Vessel barge = vessel::read_vessel(source_path("docs/examples/barge.json"));
  if (vessel_format_of(text) == VesselFormat::profile)
    static_cast<void>(vessel::parse_profile(text));
  vessel::SourceTexts sources{{{"file", "fuzzed", text}}};
  if (text.size() % 2 == 1) sources.vessel = barge;
  try_voyage(assemble(std::move(sources), quietly).instance);
}

void try_staf(const std::string& text) {
  const vessel::Vessel ship = vessel::parse_vessel(text, quietly);
  require(vessel_format_of(text) != VesselFormat::staf ||
              std::ranges::all_of(ship.stacks, &vessel::Stack::tiers),
          "a stack has no tiers");
  try_voyage(vessel::Instance(
      {.ports = 2, .vessel = ship, .containers = {{.id = "a", .destination = 1}}, .yards = {{}}}));
}

/// A BAPLIE, a COPRAR, a load list or a bay plan's table.
void try_cargo(const std::string& text) {
  vessel::SourceTexts sources;
  ReadOptions options = quietly;
  if (text.size() % 2 == 1) options.route = {"DEHAM", "NLRTM", "GBFXT"};
  options.beyond_route = text.size() % 6 == 1;
  if (text.size() % 3 > 0) sources.vessel = tern();
  if (text.size() % 5 == 0) {
    sources.arrival = {"file", "fuzzed", text};
  } else {
    sources.cargo = {{"file", "fuzzed", text}};
  }
  try_voyage(assemble(std::move(sources), options).instance);
}

void try_booklet(const std::string& bytes) {
  const vessel::Instance instance =
      vessel::assemble({.cargo = {{"file", "fuzzed", "id,from,to,weight\na,1,2,20\n"}},
                        .vessel = tern(),
                        .overrides = {vessel::parse_stability(bytes, quietly)}},
                       quietly)
          .instance;
  try_voyage(instance);
}

/// A whole workbook, or one sheet's XML, which checksums would keep the fuzzer from reaching.
void try_workbook(const std::string& bytes) {
  if (looks_like_workbook(bytes)) {
    static_cast<void>(workbook_as_csv(bytes, quietly, load_list::has_header));
  } else {
    static_cast<void>(
        workbook::read_sheet(bytes, {workbook::shared_strings(bytes), workbook::date_styles(bytes)},
                             load_list::has_header));
  }
}

}  // namespace

void run_fuzz_target(std::string_view target, const std::string& bytes) {
  static const Instance example = read_instance(source_path("docs/examples/coaster.json"));
  try {
    if (target == "instance" && !looks_like_mat(bytes)) {
      try_instance(bytes);
    } else if (target == "mat") {
      // Always version 5: the other is read by HDF5 alone.
      try_instance(std::string(124, ' ') + std::string("\0\1IM", 4) + bytes);
    } else if (target == "vessel") {
      try_vessel(bytes);
    } else if (target == "staf") {
      try_staf(bytes);
    } else if (target == "baplie" || target == "list") {
      try_cargo(bytes);
    } else if (target == "booklet") {
      try_booklet(bytes);
    } else if (target == "workbook") {
      try_workbook(bytes);
    } else if (target == "plan") {
      static_cast<void>(check(example, parse_plan(manifest_of(example), bytes)));
    } else if (target == "solution") {
      require(!check(example, milp::import_solution(example, bytes, 100'000).plan),
              "an imported plan is illegal");
    }
  } catch (const InputError& error) {
    require(std::string_view(error.what()).find_first_of("\x1b\r\a") == std::string_view::npos,
            "a message has a control character");
  }
}

}  // namespace restow::test
