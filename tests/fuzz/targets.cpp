#include "fuzz/targets.hpp"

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
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "support/sandbox.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/formats.hpp"

namespace restow::test {
namespace {

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void try_instance(const std::string& bytes) {
  ReadOptions options{.on_warning = [](const std::string& /*warning*/) {}};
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

void try_vessel(const std::string& text) {
  static const vessel::Vessel barge = vessel::read_vessel(source_path("docs/examples/barge.json"));
  if (vessel_format_of(text) == VesselFormat::profile)
    static_cast<void>(vessel::parse_profile(text));
  const vessel::Instance instance =
      vessel::parse_instance(text, "fuzzed", text.size() % 2 == 0 ? nullptr : &barge);
  constexpr int quick = 200;
  if (instance.containers() <= quick)
    static_cast<void>(solve(instance, {.control = {.threads = 1}, .iterations = 1}));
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
