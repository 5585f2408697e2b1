#include "restow/check.hpp"

#include "testing.hpp"

namespace restow::test {
namespace {

using enum Action;

/// A legal plan that uses every action, for tests to break. Files count from 1, these from 0.
struct EveryAction {
  const Instance instance = instance_from(R"({"ports": 3,
    "ship": {"stacks": 2, "tiers": 3, "onboard": [[1, 3], []], "onboard_ids": [["A", "B"], []]},
    "yards": [{"tiers": 2, "stacks": [[3, 2], [], [3, 3]], "ids": [["C", "D"], [], ["E", "F"]]},
              {"loose": [3], "ids": ["G"]}]})");
  enum : std::uint8_t { A, B, C, D, E, F, G };
  Plan plan{.ports = {{{lift, B, {0, 1}, {}},
                       {discharge, A, {0, 0}, {}},
                       {relocate, D, {0, 1}, {1, 0}},
                       {load, C, {0, 0}, {0, 0}},
                       {reload, B, {}, {0, 1}},
                       {load, F, {2, 1}, {1, 0}},
                       {load, E, {2, 0}, {1, 1}},
                       {load, D, {1, 0}, {1, 2}}},
                      {{discharge, D, {1, 2}, {}}, {load, G, {}, {0, 2}}},
                      {{discharge, G, {0, 2}, {}},
                       {discharge, B, {0, 1}, {}},
                       {discharge, C, {0, 0}, {}},
                       {discharge, E, {1, 1}, {}},
                       {discharge, F, {1, 0}, {}}}}};

  std::string with(int port, int index, const Move& move) const {
    Plan changed = plan;
    changed.ports[port][index] = move;
    return verdict(instance, changed);
  }
  std::string without(int port, int index) const {
    Plan changed = plan;
    changed.ports[port].erase(changed.ports[port].begin() + index);
    return verdict(instance, changed);
  }
};

TEST_CASE_FIXTURE(EveryAction, "a legal plan costs its lifts and yard relocations") {
  CHECK(verdict(instance, plan) == "legal");
  CHECK(count_relocations(plan) == Relocations{1, 1});
}

TEST_CASE_FIXTURE(EveryAction, "a violation names its port and move and container") {
  plan.ports[1][0].container = E;
  const Violation violation = check(instance, plan).value_or(Violation{});
  CHECK(violation.port == 1);
  CHECK(violation.move == 0);
  CHECK(violation.container == "E");
  CHECK(
      violation.message ==
      R"(port 2, move 1 (discharge container "E"): it is not on top of ship stack 2, where "D" is)");
}

TEST_CASE_FIXTURE(EveryAction, "a violation has a code for its kind of rule") {
  const auto code_with = [&](int index, const Move& move) {
    Plan changed = plan;
    changed.ports[0][index] = move;
    return std::string(to_string(check(instance, changed).value().code));
  };
  CHECK(code_with(0, {discharge, B, {0, 1}, {}}) == "wrong_port");
  CHECK(code_with(0, {lift, A, {0, 0}, {}}) == "not_on_top");
  CHECK(code_with(0, {lift, B, {0, 2}, {}}) == "wrong_tier");
  CHECK(code_with(0, {lift, B, {2, 1}, {}}) == "no_such_stack");
  CHECK(code_with(0, {lift, B, {}, {}}) == "malformed_move");
  CHECK(code_with(0, {lift, 99, {0, 1}, {}}) == "unknown_container");
  CHECK(code_with(0, {reload, B, {}, {1, 0}}) == "not_there");
  CHECK(code_with(2, {relocate, D, {0, 1}, {2, 2}}) == "stack_full");
  CHECK(code_with(2, {relocate, F, {2, 1}, {1, 0}}) == "not_on_top");
  CHECK(code_with(2, {relocate, D, {0, 1}, {0, 1}}) == "needless_relocation");
  CHECK(code_with(4, {lift, C, {0, 0}, {}}) == "late_unloading");
  CHECK(check(instance, Plan{}).value().code == ViolationCode::port_count);
  plan.stated.total = 7;
  CHECK(check(instance, plan).value().code == ViolationCode::misstated);
}

TEST_CASE_FIXTURE(EveryAction, "unloading follows the rules") {
  CHECK(with(0, 0, {discharge, B, {0, 1}, {}}) == Has("bound for port 3"));
  CHECK(with(0, 1, {lift, A, {0, 0}, {}}) == Has("bound for this port"));
  CHECK(with(0, 0, {lift, B, {0, 2}, {}}) == Has("at tier 2, not 3"));
  CHECK(with(0, 0, {lift, B, {2, 1}, {}}) == Has("no stack 3"));
  CHECK(with(0, 0, {lift, B, {}, {}}) == Has("needs a \"from\""));
  CHECK(with(0, 0, {lift, B, {0, 1}, {1, 0}}) == Has("cannot have a \"to\""));
  CHECK(with(0, 4, {lift, C, {0, 0}, {}}) == Has("once loading has begun"));
}

TEST_CASE_FIXTURE(EveryAction, "loading follows the rules") {
  CHECK(with(0, 4, {reload, F, {}, {0, 1}}) == Has("not on the quay"));
  CHECK(with(0, 4, {load, B, {0, 0}, {0, 1}}) == Has("not in this port's yard"));
  CHECK(with(0, 4, {load, G, {}, {0, 1}}) == Has("not in this port's yard"));
  CHECK(with(0, 5, {load, E, {2, 0}, {1, 0}}) == Has("not on top of yard stack 3"));
  CHECK(with(0, 5, {load, F, {2, 1}, {1, 1}}) == Has("next free tier of ship stack 2 is 1"));
  CHECK(with(1, 1, {load, G, {0, 0}, {0, 2}}) == Has("cannot have a \"from\""));
  CHECK(with(1, 0, {load, G, {}, {1, 3}}) == Has("ship stack 2 is full"));
  CHECK(with(1, 1, {load, 99, {}, {0, 2}}) == Has("no such container"));
}

TEST_CASE_FIXTURE(EveryAction, "only what blocks the next load may be relocated") {
  CHECK(with(0, 2, {relocate, D, {0, 1}, {0, 1}}) == Has("another stack"));
  CHECK(with(0, 2, {relocate, D, {0, 1}, {2, 2}}) == Has("yard stack 3 is full"));
  CHECK(with(0, 3, {load, F, {2, 1}, {0, 0}}) == Has("must come from there"));
  CHECK(with(0, 3, {relocate, F, {2, 1}, {1, 1}}) == Has("must come from there"));
  CHECK(with(0, 3, {relocate, C, {0, 0}, {1, 1}}) == Has("blocking nothing"));
  CHECK(with(1, 1, {relocate, G, {0, 0}, {1, 0}}) == Has("loose cargo"));
}

TEST_CASE_FIXTURE(EveryAction, "a reload may come between a relocation and its load") {
  plan.ports[0][3] = {reload, B, {}, {0, 0}};
  plan.ports[0][4] = {load, C, {0, 0}, {0, 1}};
  std::swap(plan.ports[2][1].container, plan.ports[2][2].container);
  CHECK(verdict(instance, plan) == "legal");
}

TEST_CASE_FIXTURE(EveryAction, "nothing may be left undone on departure") {
  CHECK(without(0, 4) == Has("\"B\"): it was left on the quay"));
  CHECK(without(0, 7) == Has("\"D\"): it was left in the yard"));
  CHECK(without(1, 1) == Has("\"G\"): it was left in the yard"));
  CHECK(without(1, 0) == Has("\"D\"): it is bound for this port but still aboard"));
  CHECK(without(2, 4) == Has("still aboard"));
}

TEST_CASE_FIXTURE(EveryAction, "a plan must cover every port and state its cost truly") {
  plan.stated = {.total = 2};
  CHECK(verdict(instance, plan) == "legal");
  plan.stated = {2, 0, 2};
  CHECK(verdict(instance, plan) == Has("misstates"));
  plan.ports.pop_back();
  CHECK(verdict(instance, plan) == Has("the plan has 2 ports but the instance has 3"));
}

TEST_CASE("the height limit and the hull hold on departure") {
  Voyage voyage{.ports = 2, .ship = {.stacks = 2, .tiers = 3}, .yards = {{.cargo = {{1, 1}}}}};
  const Plan tower{.ports = {{{load, 0, {}, {0, 0}}, {load, 1, {}, {0, 1}}},
                             {{discharge, 1, {0, 1}, {}}, {discharge, 0, {0, 0}, {}}}}};
  CHECK(verdict(Instance(voyage), tower) == Has("above the height limit of 1"));
  voyage.ship.height_limit = HeightLimit::none;
  CHECK(verdict(Instance(voyage), tower) == "legal");
  voyage.ship.ceiling = {1, 3};
  CHECK(verdict(Instance(voyage), tower) == Has("ship stack 1 is full"));
  voyage.ship.ceiling = {};
  voyage.ship.floor = {1, 0};
  CHECK(verdict(Instance(voyage), tower) == Has("next free tier of ship stack 1 is 2"));
}

}  // namespace
}  // namespace restow::test
