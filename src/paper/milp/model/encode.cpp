#include "paper/milp/model/encode.hpp"

#include <fmt/core.h>

#include "paper/model/stays.hpp"
#include "restow/error.hpp"
#include "shared/text/wording.hpp"

namespace restow::milp {
namespace {

void encode_yard(const Variables& var, int o, const std::vector<Move>& moves, Values& values) {
  const Instance& instance = var.instance();
  const auto count = static_cast<int>(instance.yard(o).cargo.destinations.size());
  std::vector<int> in_place_since(count);
  int t = 0;
  for (const auto& [action, container, from, to] : moves) {
    if (action == Action::reload)
      values[var.q(o, instance.destination(container), to.tier, to.stack)] = 1;
    if (action != Action::load && action != Action::relocate) continue;
    const int n = container - instance.first_container(o);
    for (int period = in_place_since[n]; period <= t; ++period)
      values[var.b(o, from.stack, from.tier, n, period)] = 1;
    in_place_since[n] = t + 1;
    if (action == Action::relocate) {
      values[var.x(o, from.stack, from.tier, to.stack, to.tier, n, t)] = 1;
      continue;
    }
    values[var.y(o, from.stack, from.tier, n, t)] = 1;
    for (int period = t; period < count; ++period) {
      values[var.z(o, n, period, to.tier, to.stack)] = 1;
      values[var.v(o, n, period)] = period > t ? 1 : 0;
    }
    ++t;
  }
}

}  // namespace

Values encode_stowage(const Variables& variables, const Plan& plan) {
  const Instance& instance = variables.instance();
  Values values(variables.size());
  for_each_stay(instance, plan, [&](const Stay& stay) {
    const auto [c, r] = stay.slot;
    values[variables.w(stay.from, instance.destination(stay.container), stay.to, r, c)] = 1;
    for (int leg = std::max(stay.from, 0); leg < stay.to; ++leg) values[variables.u(leg, r, c)] = 1;
  });
  return values;
}

Values encode(const Variables& variables, const Plan& plan) {
  const std::int64_t relocations = count_relocations(plan).yard;
  if (relocations > 0 && variables.parts().yards && !variables.parts().relocations) {
    throw InputError(fmt::format("the plan has {}, so it cannot start a model without them",
                                 counted(relocations, "yard relocation")));
  }
  Values values = encode_stowage(variables, plan);
  for (int port = 0; port < variables.instance().legs(); ++port) {
    if (variables.has_yard(port)) encode_yard(variables, port, plan.ports[port], values);
  }
  return values;
}

}  // namespace restow::milp
