#include "shared/model/changes.hpp"

#include <set>

#include "restow/error.hpp"
#include "shared/model/checker/replay.hpp"

namespace restow {
namespace {

/// For each container, the ports and stacks where it is put aboard, and a mark for its discharge.
std::vector<std::vector<std::pair<int, int>>> stacks_used(int containers, const Plan& plan) {
  std::vector<std::vector<std::pair<int, int>>> used(containers);
  for (int port = 0; port < std::ssize(plan.ports); ++port) {
    for (const Move& move : plan.ports[port]) {
      if (move.action != Action::relocate && move.action != Action::lift)
        used[move.container].emplace_back(port, move.to.stack);
    }
  }
  return used;
}

}  // namespace

Replanned find_changes(const Manifest& manifest, const Plan& old) {
  if (const auto violation = check_ports(manifest, old)) throw InputError(violation->message);
  std::vector<bool> carried(manifest.containers());
  std::set<std::string> dropped;
  for (int port = 0; port < manifest.ports; ++port) {
    for (const Move& move : old.ports[port]) {
      const Container container = move.container;
      if (!manifest.has(container) ||
          (move.action == Action::load && manifest.origin(container) != port) ||
          (move.action == Action::discharge && manifest.destinations[container] != port)) {
        dropped.insert(manifest.id_in(old, container));
      } else if (move.action != Action::relocate) {
        carried[container] = true;
      }
    }
  }

  Replanned changes{.dropped = {dropped.begin(), dropped.end()}};
  for (Container container = 0; container < manifest.containers(); ++container) {
    if (dropped.contains(manifest.id(container))) carried[container] = false;
    if (!carried[container]) changes.added.push_back(container);
  }
  changes.plan.ports.resize(manifest.ports);
  changes.plan.halves.resize(manifest.ports);
  for (int port = 0; port < manifest.ports; ++port) {
    for (std::size_t index = 0; index < old.ports[port].size(); ++index) {
      const Move& move = old.ports[port][index];
      if (!manifest.has(move.container) || !carried[move.container]) continue;
      changes.plan.ports[port].push_back(move);
      changes.plan.halves[port].push_back(old.half(port, index));
    }
  }
  return changes;
}

void finish_changes(const Manifest& manifest, Replanned& changes, Plan plan) {
  const auto before = stacks_used(manifest.containers(), changes.plan);
  const auto after = stacks_used(manifest.containers(), plan);
  for (Container container = 0; container < manifest.containers(); ++container) {
    if (!before[container].empty())
      ++(before[container] == after[container] ? changes.kept : changes.moved);
  }
  changes.plan = std::move(plan);
}

}  // namespace restow
