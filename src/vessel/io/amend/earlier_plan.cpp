#include <algorithm>

#include "restow/vessel/changes.hpp"
#include "shared/io/files/decode.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/io/plan/plan_json.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/model/checker/replay.hpp"
#include "vessel/model/manifest.hpp"

namespace restow::vessel {
namespace {

/// By call of `now`: the one of `before` that it was, or -1. As many are matched as can be in their
/// order, and of a port that is called twice, the later calls, since a voyage is planned again from
/// further on.
std::vector<int> matched_calls(const std::vector<std::string>& before,
                               const std::vector<std::string>& now) {
  const auto same = [&](std::size_t old, std::size_t call) {
    return !before[old].empty() && port_key(before[old]) == port_key(now[call]);
  };
  std::vector most(before.size() + 1, std::vector<int>(now.size() + 1));  // among the first so many
  for (std::size_t old = 0; old < before.size(); ++old) {
    for (std::size_t call = 0; call < now.size(); ++call)
      most[old + 1][call + 1] = same(old, call)
                                    ? most[old][call] + 1
                                    : std::max(most[old][call + 1], most[old + 1][call]);
  }
  std::vector<int> matches(now.size(), -1);
  for (std::size_t old = before.size(), call = now.size(); old > 0 && call > 0;) {
    if (same(old - 1, call - 1)) {
      matches[--call] = static_cast<int>(--old);
    } else {
      --(most[old - 1][call] > most[old][call - 1] ? old : call);
    }
  }
  return matches;
}

template <class Entry>
void rearrange(std::vector<Entry>& by_port, const std::vector<int>& matches) {
  std::vector<Entry> arranged;
  arranged.reserve(matches.size());
  for (const int old : matches)
    arranged.push_back(old >= 0 && old < std::ssize(by_port) ? std::move(by_port[old]) : Entry{});
  by_port = std::move(arranged);
}

}  // namespace

Plan parse_earlier_plan(const Instance& instance, std::string bytes) {
  const Manifest manifest = manifest_of(instance);
  const std::string text = decode_text(std::move(bytes), {}, looks_like_plan_csv);
  if (vessel_format_of(text) == VesselFormat::edifact)
    throw InputError("this is an EDIFACT message, not the JSON or CSV plan that `solve` writes");
  std::vector<std::string> names;
  Plan plan = json::looks_like(text) ? parse_plan_json(manifest, text, &names)
                                     : parse_foreign_plan_csv(manifest, text, names);
  const std::vector<int> matches = matched_calls(names, instance.voyage().port_names);
  if (std::ranges::any_of(matches, [](int old) { return old >= 0; })) {
    rearrange(plan.ports, matches);
    rearrange(plan.halves, matches);
    if (!plan.ballast.empty()) rearrange(plan.ballast, matches);
  } else if (const auto violation = check_ports(manifest, plan)) {
    throw InputError(violation->message + " Ports can be matched only by their names");
  }
  return plan;
}

Plan read_earlier_plan(const Instance& instance, const std::filesystem::path& path) {
  return parse_file(
      path, [&](std::string bytes) { return parse_earlier_plan(instance, std::move(bytes)); });
}

}  // namespace restow::vessel
