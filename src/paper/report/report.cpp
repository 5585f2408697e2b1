#include "restow/report.hpp"

#include <nlohmann/json.hpp>

#include "paper/io/formats.hpp"
#include "paper/model/aboard.hpp"
#include "paper/model/manifest.hpp"
#include "paper/solve/bound.hpp"
#include "paper_page.hpp"
#include "restow/check.hpp"
#include "restow/construct.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/report/page.hpp"

namespace restow {
namespace {

/// As replay.js describes it.
std::string ship_json(const Instance& instance) {
  const Ship& ship = instance.ship();
  nlohmann::json ports;
  for (int port = 0; port < instance.ports(); ++port) {
    const bool last = port == instance.legs();
    const bool levelled = !last && ship.height_limit == HeightLimit::level;
    ports.push_back({{"first", instance.first_container(port)},
                     {"limit", levelled ? instance.height_limit(port) : 0},
                     {"tiers", last ? 0 : instance.yard(port).tiers},
                     {"sizes", last ? std::vector<int>() : instance.yard(port).cargo.stack_sizes}});
  }
  return nlohmann::json{{"tiers", ship.tiers},
                        {"rows", ship.rows},
                        {"floor", ship.floor},
                        {"ceiling", ship.ceiling},
                        {"onboard", heights_aboard(instance)},
                        {"ports", ports}}
      .dump();
}

std::int64_t best_bound(const Instance& instance, const Plan& plan, Control control) {
  if (!control.time_limit) control.time_limit = default_time_for_report;
  const std::int64_t cost = count_relocations(plan).total();
  const bool holds = plan.proof && plan.proof->lower_bound <= cost &&
                     plan.proof->checksum == checksum_of(instance);
  const std::int64_t proven = holds ? plan.proof->lower_bound : 0;
  return proven == cost ? cost : std::max(proven, quick_bound(instance, control).lower_bound);
}

}  // namespace

std::string format_report(const Instance& instance, const Plan& plan, const Control& control) {
  require_legal(check(instance, plan));
  return format_page({paper_page, instance.name(), best_bound(instance, plan, control),
                      single_pass_cost(instance, Hr1Rule{}),
                      [](const Move& move, Half /*half*/) { return std::max(0, move.to.stack); },
                      ship_json(instance)},
                     manifest_of(instance), plan);
}

void write_report(const Instance& instance, const Plan& plan, const std::filesystem::path& path,
                  const Control& control) {
  OutputFile(path).fill(
      [&](TextWriter& out) { out.write(format_report(instance, plan, control)); });
}

}  // namespace restow
