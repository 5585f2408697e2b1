#include "restow/vessel/check.hpp"

#include <fmt/core.h>

#include "restow/error.hpp"
#include "shared/model/checker/replay.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/checker/reasons.hpp"
#include "vessel/model/checker/sea_trial.hpp"
#include "vessel/model/checker/work_tally.hpp"
#include "vessel/model/manifest.hpp"

namespace restow::vessel {
namespace {

class VesselReplay final : public Replay {
 public:
  VesselReplay(const Instance& instance, const Plan& plan, Reasons reasons)
      : Replay(manifest_of(instance), plan),
        instance_(instance),
        reasons_(reasons),
        sea_trial_(instance, plan, outcome_),
        work_(instance, outcome_.workability),
        on_cover_(instance.covers()) {
    ship_.reserve(instance.stacks());
    for (int stack = 0; stack < instance.stacks(); ++stack) ship_.emplace_back(instance, stack);
    for (const Container container : instance.cargo(aboard)) {
      push(instance.box(container).place.stack, container, instance.box(container).half);
      appear(container, Whereabouts::ship);
    }
  }

  [[nodiscard]] Outcome& outcome() { return outcome_; }
  [[nodiscard]] const SeaTrial& sea_trial() const { return sea_trial_; }

 private:
  void arrive() override {
    moves_.assign(instance_.stacks(), 0);
    lifts_.assign(instance_.stacks(), 0);

    ashore_before_ = outcome_.left_ashore.size();

    if (port() == instance_.legs()) return;
    const Yard& shape = instance_.voyage().yards[port()];
    yard().reset(std::vector<Piles::Pile>(shape.stacks, {.ceiling = shape.tiers}));
    for (const Container container : instance_.cargo(port())) {
      const Slot place = instance_.gist(container).place;
      if (place.given()) yard().push(place.stack, container);
      appear(container, place.given() ? Whereabouts::yard : Whereabouts::loose);
    }
  }

  void push(int stack, Container container, Half half) {
    if (ship_[stack].tiers() == 0) count_on_covers(stack, 1);
    ship_[stack].push(container, half);
  }

  void count_on_covers(int stack, int sign) {
    for (const int cover : instance_.covers_below(stack)) on_cover_[cover] += sign;
  }

  /// A later move's container is seldom in the cache. GCC drops a call that only prefetches.
  [[gnu::always_inline]] void look_ahead(const Move& move) const {
    constexpr std::ptrdiff_t ahead = 12;  // as long as memory takes to answer
    const std::ptrdiff_t index = &move - moves().data() + ahead;
    if (index < std::ssize(moves()) && manifest().has(moves()[index].container))
      __builtin_prefetch(&instance_.gist(moves()[index].container));
  }

  CheckedStack& reach(const Move& move, Slot slot, std::string_view key, Half half) {
    look_ahead(move);
    if (slot.stack < 0 || slot.stack >= std::ssize(moves_))
      refuse_stack(slot, key, "ship", ship_.size());
    if ((half == Half::both) != (instance_.gist(move.container).length == 40)) refuse_half(half);
    for (const int cover : instance_.covers_above(slot.stack)) {
      if (on_cover_[cover] > 0) refuse_cover(slot.stack, cover);
    }
    ++moves_[slot.stack];
    return ship_[slot.stack];
  }

  // Where it knows of a 40 ft, the compiler can unroll the loops over columns.
  [[gnu::flatten]] void take(const Move& move, Half half) override {
    half == Half::both ? take_from(move, Half::both) : take_from(move, half);
  }
  [[gnu::flatten]] void put(const Move& move, Half half) override {
    half == Half::both ? put_on(move, Half::both) : put_on(move, half);
  }

  void take_from(const Move& move, Half half) {
    CheckedStack& stack = reach(move, move.from, "from", half);
    for (const int index : columns_of(half)) {
      const auto column = stack.column(index);
      if (column.empty() || column.back() != move.container ||
          move.from.tier + 1 != std::ssize(column))
        refuse_to_take(move, column);
    }
    stack.pop(half);
    if (stack.tiers() == 0) count_on_covers(move.from.stack, -1);
    lifts_[move.from.stack] += move.action == Action::lift ? 1 : 0;
  }

  void put_on(const Move& move, Half half) {
    const CheckedStack& stack = reach(move, move.to, "to", half);
    const Gist& box = instance_.gist(move.container);
    const Breach breach = stack.breach(box, half, ship_);
    if (breach != Breach::none ||
        move.to.tier != std::ssize(stack.column(columns_of(half).front())))
      refuse_to_put(move, half, breach);
    work_.note_put(move.to.stack, stack.outweighs_by(box, half));
    push(move.to.stack, move.container, half);
  }

  [[noreturn, gnu::noinline]] static void refuse_half(Half half) {
    throw BrokenRule(ViolationCode::malformed_move, half == Half::both
                                                        ? "it is a 20 ft, so its slot needs a half"
                                                        : "it is a 40 ft, so its slot has no half");
  }

  [[noreturn, gnu::noinline]] void refuse_cover(int stack, int cover) const {
    const int laden =
        *std::ranges::find_if(instance_.deck(cover), [&](int it) { return ship_[it].tiers() > 0; });
    throw BrokenRule(ViolationCode::cover_closed,
                     fmt::format("the hatch cover over {} is not clear: {} has cargo on it",
                                 stack_name(instance_, stack), stack_name(instance_, laden)));
  }

  [[noreturn, gnu::noinline]] void refuse_to_take(const Move& move,
                                                  std::span<const Container> column) const {
    if (!column.empty() && column.back() == move.container)
      throw BrokenRule(ViolationCode::wrong_tier,
                       fmt::format("it is at tier {}, not {}", column.size(), move.from.tier + 1));
    throw BrokenRule(
        ViolationCode::not_on_top,
        fmt::format("it is not on top of {}, {}", stack_name(instance_, move.from.stack),
                    column.empty() ? "which is empty there"
                                   : "where " + quote(instance_.box(column.back()).id) + " is"));
  }

  [[noreturn, gnu::noinline]] void refuse_to_put(const Move& move, Half half, Breach breach) const {
    const CheckedStack& stack = ship_[move.to.stack];
    if (breach != Breach::none)
      throw BrokenRule(code_of(breach),
                       stack.explain(breach, instance_.gist(move.container), half, ship_));
    throw BrokenRule(
        ViolationCode::wrong_tier,
        fmt::format("the next free tier of {} is {}, not {}", stack_name(instance_, move.to.stack),
                    stack.column(columns_of(half).front()).size() + 1, move.to.tier + 1));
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

  /// The rules that hold as the ship sails, and not move by move.
  void check_departure() const {
    const auto refuse_lock = [&](Container container) {
      const Box& box = instance_.box(container);
      throw BrokenRule(ViolationCode::locked,
                       "it is locked to " + slot_name(instance_, box.slot, box.slot_half) +
                           ", but does not sail there",
                       container);
    };
    const auto is_in_its_slot = [&](Container container) {
      const Box& box = instance_.box(container);
      const auto cells = ship_[box.slot.stack].column(columns_of(box.slot_half).front());
      return box.slot.tier < std::ssize(cells) && cells[box.slot.tier] == container;
    };
    for (const Container container : instance_.locked(port())) {
      if (instance_.box(container).origin == aboard && !is_in_its_slot(container))
        refuse_lock(container);
    }
    if (instance_.locked(port()).empty() && !instance_.voyage().paired_20ft) return;
    for (std::size_t index = 0; index < moves().size(); ++index) {
      const auto& [action, container, from, to] = moves()[index];
      if (action != Action::load) continue;
      if (instance_.box(container).slot.given() && !is_in_its_slot(container))
        refuse_lock(container);
      if (instance_.voyage().paired_20ft && ship_[to.stack].is_alone(to.tier, half_of(index)))
        throw BrokenRule(ViolationCode::unpaired,
                         "it is alone in its cell, but 20 ft must be loaded in pairs", container);
    }
  }

  void depart() override {
    check_departure();
    work_.sail(port(), ship_, moves_);
    if (port() == instance_.legs()) return;
    sea_trial_.sail(port(), ship_);
    const auto left = std::span(outcome_.left_ashore).subspan(ashore_before_);
    if (reasons_ == Reasons::found) {
      find_reasons(instance_, {ship_, sea_trial_.dangerous()}, left);
      sea_trial_.explain_ashore(port(), ship_);
    }
    std::ranges::copy_if(left, std::back_inserter(outcome_.stranded), [&](const LeftAshore& it) {
      return instance_.box(it.container).origin != port();
    });
    count_cover_lifts();
  }

  void count_cover_lifts() {
    std::vector<bool> opened(instance_.covers());
    for (const int stack : instance_.upwards()) {
      if (std::ranges::any_of(instance_.covers_below(stack),
                              [&](int cover) -> bool { return opened[cover]; }))
        outcome_.cover_lifts += lifts_[stack];
      if (moves_[stack] == 0) continue;
      for (const int cover : instance_.covers_above(stack)) opened[cover] = true;
    }
  }

  const Instance& instance_;
  Reasons reasons_;
  Outcome outcome_;
  SeaTrial sea_trial_;
  WorkTally work_;
  std::vector<CheckedStack> ship_;
  std::vector<int> on_cover_;  // stacks that are not empty
  // In this port.
  std::vector<int> moves_;  // by stack
  std::vector<int> lifts_;  // likewise
  std::size_t ashore_before_ = 0;
};

std::optional<Violation> check_stated_ashore(const Instance& instance, const Plan& plan,
                                             std::span<const LeftAshore> real) {
  if (!plan.left_ashore || (plan.left_ashore->empty() && real.empty())) return std::nullopt;
  const Manifest manifest = manifest_of(instance);
  const auto fault = [&](std::string_view verb, Container container) {
    return whole_plan(ViolationCode::misstated,
                      fmt::format("the plan misstates what it leaves ashore: it {} {}", verb,
                                  quote(manifest.id_in(plan, container))));
  };
  std::vector<int> surplus(instance.containers());
  for (const LeftAshore& left : real) --surplus[left.container];
  for (const Container container : *plan.left_ashore) {
    if (!manifest.has(container)) return fault("wrongly lists", container);
    ++surplus[container];
  }
  const auto wrong = std::ranges::find_if(surplus, std::identity{});
  if (wrong == surplus.end()) return std::nullopt;
  return fault(*wrong < 0 ? "omits" : "wrongly lists",
               static_cast<Container>(wrong - surplus.begin()));
}

std::optional<Violation> replay(const Instance& instance, const Plan& plan, Reasons reasons,
                                Outcome& outcome) {
  VesselReplay replay(instance, plan, reasons);
  if (auto violation = replay.sea_trial().check_ballast()) return violation;
  if (auto violation = replay.run()) return violation;
  if (auto violation = check_stated_ashore(instance, plan, replay.outcome().left_ashore))
    return violation;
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
    case Reason::stability:
      return "for the ship's stability";
    case Reason::segregation:
      return "for the segregation of dangerous goods";
    case Reason::locked:
      return "for want of a way into the slot that it is locked to";
    case Reason::unpaired:
      return "for want of another 20 ft to share a cell";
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
