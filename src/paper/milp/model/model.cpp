#include "paper/milp/model/model.hpp"

#include "paper/milp/model/encode.hpp"

namespace restow::milp {

Model::Model(Variables variables, const Plan* stowage)
    : variables_(std::move(variables)),
      costs_(variables_.size()),
      lower_(variables_.size()),
      upper_(variables_.size(), 1) {
  set_up_ship(stowage);
  for (int port = 0; port < variables_.instance().legs(); ++port) {
    if (variables_.has_yard(port)) set_up_yard(port);
  }
}

void Model::set_up_ship(const Plan* stowage) {
  const Instance& instance = variables_.instance();
  const bool stowage_fixed = stowage != nullptr;
  const Values given = stowage_fixed ? encode_stowage(variables_, *stowage) : Values{};
  variables_.for_each_cell([&](int r, int c) {
    variables_.for_each_stay(r, c, [&](int /*o*/, int d, int a, Column w) {
      if (stowage_fixed) fix(w, given[w] != 0);
      costs_[w] = a < d && !stowage_fixed ? 1 : 0;
    });
    for (int o = 0; o < instance.legs(); ++o) {
      const Column u = variables_.u(o, r, c);
      if (r < instance.floor(c) || r >= instance.floor(c) + instance.capacity(c, o)) fix(u, false);
      if (stowage_fixed) fix(u, given[u] != 0);
    }
  });
}

void Model::set_up_yard(int o) {
  const Yard& yard = variables_.instance().yard(o);
  const auto stacks = static_cast<int>(yard.cargo.stack_sizes.size());
  const auto count = static_cast<int>(yard.cargo.destinations.size());
  for (int i = 0, bottom = 0; i < stacks; bottom += yard.cargo.stack_sizes[i++]) {
    for (int j = 0; j < yard.tiers; ++j) {
      for (int n = 0; n < count; ++n)
        fix(variables_.b(o, i, j, n, 0), j < yard.cargo.stack_sizes[i] && n == bottom + j);
      for (int slot = 0; variables_.parts().relocations && count > 0 && slot < stacks * yard.tiers;
           ++slot) {
        set_up_relocations(o, {i, j}, {slot / yard.tiers, slot % yard.tiers});
      }
    }
  }
  for (int n = 0; n < count; ++n) fix(variables_.v(o, n, 0), false);
}

void Model::set_up_relocations(int o, Slot from, Slot to) {
  const auto count = static_cast<int>(variables_.instance().yard(o).cargo.destinations.size());
  for (int n = 0; n < count; ++n) {
    for (int t = 0; t < count; ++t) {
      const Column x = variables_.x(o, from.stack, from.tier, to.stack, to.tier, n, t);
      costs_[x] = 1;
      if (from.stack == to.stack || t == count - 1) fix(x, false);
    }
  }
}

void Model::for_each_constraint(const ConstraintSink& sink) const {
  ConstraintBuilder constraints(sink);
  for (int port = 0; port < variables_.instance().legs(); ++port) {
    if (!variables_.has_yard(port)) continue;
    add_yard_constraints(variables_, port, constraints);
    add_loading_constraints(variables_, port, constraints);
  }
  add_ship_constraints(variables_, constraints);
}

}  // namespace restow::milp
