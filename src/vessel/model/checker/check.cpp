#include "restow/vessel/check.hpp"

#include <fmt/core.h>

#include "restow/error.hpp"
#include "shared/model/checker/replay.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/checker/reasons.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/model/prefetch.hpp"

namespace restow::vessel {
namespace {

class VesselReplay final : public Replay {
 public:
  VesselReplay(const Instance& instance, const Plan& plan, Reasons reasons)
      : Replay(manifest_of(instance), plan),
        instance_(instance),
        reasons_(reasons),
        on_cover_(instance.covers()) {
    for (int stack = 0; stack < instance.stacks(); ++stack) ship_.emplace_back(instance, stack);
    for (const Container container : instance.cargo(aboard)) {
      push(instance.box(container).place.stack, container, instance.box(container).half);
      appear(container, Whereabouts::ship);
    }
  }

  [[nodiscard]] Outcome& outcome() { return outcome_; }

 private:
  void arrive() override {
    opened_.assign(instance_.covers(), false);
    lifted_from_.clear();
    ashore_before_ = outcome_.left_ashore.size();
    for (const Move& move : moves()) {
      if (manifest().has(move.container)) prefetch(instance_, move.container);
    }
    if (port() == instance_.legs()) return;
    const Yard& shape = instance_.voyage().yards[port()];
    yard().reset(std::vector<Piles::Pile>(shape.stacks, {.ceiling = shape.tiers}));
    for (const Container container : instance_.cargo(port())) {
      const Slot place = instance_.box(container).place;
      if (place.given()) yard().push(place.stack, container);
      appear(container, place.given() ? Whereabouts::yard : Whereabouts::loose);
    }
  }

  void push(int stack, Container container, Half half) {
    ship_[stack].push(container, half);
    for (const int cover : instance_.covers_below(stack)) ++on_cover_[cover];
  }

  CheckedStack& reach(const Move& move, Slot slot, std::string_view key, Half half) {
    require_stack(slot, key, "ship", ship_.size());
    if ((half == Half::both) != (instance_.box(move.container).length == 40))
      throw BrokenRule(ViolationCode::malformed_move,
                       half == Half::both ? "it is a 20 ft, so its slot needs a half"
                                          : "it is a 40 ft, so its slot has no half");
    for (const int cover : instance_.covers_above(slot.stack)) {
      opened_[cover] = true;
      if (on_cover_[cover] == 0) continue;
      const int laden = *std::ranges::find_if(instance_.deck(cover), [&](int stack) {
        return !ship_[stack].column(0).empty() || !ship_[stack].column(1).empty();
      });
      throw BrokenRule(
          ViolationCode::cover_closed,
          fmt::format("the hatch cover over {} is not clear: {} has cargo on it",
                      stack_name(instance_, slot.stack), stack_name(instance_, laden)));
    }
    return ship_[slot.stack];
  }

  void take(const Move& move, Half half) override {
    CheckedStack& stack = reach(move, move.from, "from", half);
    for (const int index : columns_of(half)) {
      const std::vector<Container>& column = stack.column(index);
      if (column.empty() || column.back() != move.container) {
        throw BrokenRule(
            ViolationCode::not_on_top,
            fmt::format("it is not on top of {}, {}", stack_name(instance_, move.from.stack),
                        column.empty()
                            ? "which is empty there"
                            : "where " + quote(instance_.box(column.back()).id) + " is"));
      }
      if (move.from.tier + 1 != std::ssize(column))
        throw BrokenRule(ViolationCode::wrong_tier, fmt::format("it is at tier {}, not {}",
                                                                column.size(), move.from.tier + 1));
    }
    stack.pop(half);
    for (const int cover : instance_.covers_below(move.from.stack)) --on_cover_[cover];
    if (move.action == Action::lift) lifted_from_.push_back(move.from.stack);
  }

  void put(const Move& move, Half half) override {
    const CheckedStack& stack = reach(move, move.to, "to", half);
    const Box& box = instance_.box(move.container);
    if (const Breach breach = stack.breach(box, half, ship_); breach != Breach::none)
      throw BrokenRule(code_of(breach), stack.explain(breach, box, half, ship_));
    if (const auto next = std::ssize(stack.column(columns_of(half).front())); move.to.tier != next)
      throw BrokenRule(
          ViolationCode::wrong_tier,
          fmt::format("the next free tier of {} is {}, not {}",
                      stack_name(instance_, move.to.stack), next + 1, move.to.tier + 1));
    push(move.to.stack, move.container, half);
  }

  void rest_on(Container container, Container under) override {
    if (instance_.box(container).length != instance_.box(under).length)
      throw BrokenRule(
          ViolationCode::unsupported,
          "it may not go on " + quote(instance_.box(under).id) + ", which has another length");
    if (!instance_.box(under).stackable)
      throw BrokenRule(ViolationCode::unsupported,
                       "nothing may stand on " + quote(instance_.box(under).id));
  }

  void leave_behind(Container container, Whereabouts /*where*/) override {
    outcome_.left_ashore.push_back({container, port()});
  }

  void depart() override {
    const auto left = std::span(outcome_.left_ashore).subspan(ashore_before_);
    if (reasons_ == Reasons::found) find_reasons(instance_, ship_, left);
    std::ranges::copy_if(left, std::back_inserter(outcome_.stranded), [&](const LeftAshore& it) {
      return instance_.box(it.container).origin != port();
    });
    outcome_.cover_lifts += std::ranges::count_if(lifted_from_, [&](int stack) {
      return std::ranges::any_of(instance_.covers_below(stack),
                                 [&](int cover) -> bool { return opened_[cover]; });
    });
    if (port() == instance_.legs()) return;
    Mass mass = Mass::of_light_ship(instance_.voyage().vessel);
    for (const CheckedStack& stack : ship_) mass.add(stack.mass());
    outcome_.centres.push_back(mass.centre());
    if (!is_balanced(instance_, port(), mass)) outcome_.unbalanced_legs.push_back(port());
  }

  const Instance& instance_;
  Reasons reasons_;
  Outcome outcome_;
  std::vector<CheckedStack> ship_;
  std::vector<int> on_cover_;  // containers
  // In this port.
  std::vector<bool> opened_;
  std::vector<int> lifted_from_;
  std::size_t ashore_before_ = 0;
};

std::optional<Violation> replay(const Instance& instance, const Plan& plan, Reasons reasons,
                                Outcome& outcome) {
  VesselReplay replay(instance, plan, reasons);
  if (auto violation = replay.run()) return violation;
  if (plan.left_ashore) {
    std::vector<Container> stated = *plan.left_ashore;
    std::vector<Container> real;
    for (const LeftAshore& left : replay.outcome().left_ashore) real.push_back(left.container);
    std::ranges::sort(stated);
    std::ranges::sort(real);
    if (stated != real) {
      const auto [said, found] = std::ranges::mismatch(stated, real);
      const bool omitted = said == stated.end() || (found != real.end() && *found < *said);
      return whole_plan(
          ViolationCode::misstated,
          fmt::format("the plan misstates what it leaves ashore: it {} {}",
                      omitted ? "omits" : "wrongly lists",
                      quote(manifest_of(instance).id_in(plan, omitted ? *found : *said))));
    }
  }
  outcome = std::move(replay.outcome());
  return std::nullopt;
}

}  // namespace

std::string_view to_string(Reason reason) {
  switch (reason) {
    case Reason::unsuited:
      return "for want of any stack that suits";
    case Reason::no_room:
      return "for want of room within the stacks' limits";
    case Reason::no_plug:
      return "for want of a plug";
    case Reason::passed_over:
      break;
  }
  return "with a free slot that the plan does not reach";
}

std::optional<Violation> check(const Instance& instance, const Plan& plan) {
  Outcome unused;
  return replay(instance, plan, Reasons::skipped, unused);
}

Outcome assess(const Instance& instance, const Plan& plan, Reasons reasons) {
  Outcome outcome;
  require_legal(replay(instance, plan, reasons, outcome));
  outcome.relocations = count_relocations(plan);
  return outcome;
}

}  // namespace restow::vessel
