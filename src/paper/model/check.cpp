// The plan checker. It shares no state code with any method, so that a fault in one of them cannot
// hide itself here.

#include "restow/check.hpp"

#include <fmt/core.h>

#include <exception>
#include <utility>

#include "shared/text/wording.hpp"

namespace restow {
namespace {

constexpr Container nothing = -1;

/// Ends the replay. `container` is only set where no move names it.
struct BrokenRule : std::exception {
  explicit BrokenRule(std::string text, Container about = nothing)
      : rule(std::move(text)), container(about) {}

  std::string rule;
  Container container;
};

enum class Whereabouts : std::uint8_t { yard, ship, quay, delivered };

/// One stack of the ship or of a yard. The containers under its top are chained by `below_`.
struct Pile {
  Container top = nothing;
  int next_tier = 0;
  int ceiling = 0;
};

class Replay {
 public:
  Replay(const Instance& instance, const Plan& plan)
      : instance_(instance),
        plan_(plan),
        below_(instance.containers(), nothing),
        whereabouts_(instance.first_container(0), Whereabouts::ship) {
    ship_.reserve(instance.ship().stacks);
    for (int stack = 0; stack < instance.ship().stacks; ++stack) {
      ship_.push_back({.next_tier = instance.floor(stack), .ceiling = instance.ceiling(stack)});
    }
    stack_up(instance.onboard(), 0, ship_);
    whereabouts_.resize(instance.containers(), Whereabouts::yard);
    for (const Port destination : instance.destinations()) ++undelivered_[destination];
  }

  std::optional<Violation> run() {
    for (port_ = 0; port_ < instance_.ports(); ++port_) {
      const std::vector<Move>& moves = plan_.ports[port_];
      std::size_t done = 0;
      try {
        arrive();
        for (; done < moves.size(); ++done) apply(moves[done]);
        depart();
      } catch (const BrokenRule& broken) {
        return done < moves.size() ? at_move(static_cast<int>(done), broken) : on_departure(broken);
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool known(Container container) const {
    return container >= 0 && container < instance_.containers();
  }

  [[nodiscard]] std::string id(Container container) const {
    if (known(container)) return instance_.id(container);
    const std::int64_t index = std::int64_t{container} - instance_.containers();
    const bool listed = index >= 0 && index < std::ssize(plan_.unknown_ids);
    return listed ? plan_.unknown_ids[index] : std::to_string(std::int64_t{container} + 1);
  }

  [[nodiscard]] std::string label(int port) const {
    return port_label(port, instance_.voyage().port_names);
  }

  [[nodiscard]] Violation at_move(int index, const BrokenRule& broken) const {
    const Move& move = plan_.ports[port_][index];
    return {port_, index, id(move.container), broken.rule,
            fmt::format("{}, move {} ({} container {}): {}", label(port_), index + 1,
                        to_string(move.action), quote(id(move.container)), broken.rule)};
  }

  [[nodiscard]] Violation on_departure(const BrokenRule& broken) const {
    return {port_, std::nullopt, id(broken.container), broken.rule,
            fmt::format("{}, after the last move (container {}): {}", label(port_),
                        quote(id(broken.container)), broken.rule)};
  }

  void stack_up(const Cargo& cargo, Container next, std::vector<Pile>& piles) {
    for (std::size_t stack = 0; stack < cargo.stack_sizes.size(); ++stack) {
      for (int count = 0; count < cargo.stack_sizes[stack]; ++count) push(piles[stack], next++);
    }
  }

  void push(Pile& pile, Container container) {
    below_[container] = std::exchange(pile.top, container);
    ++pile.next_tier;
  }

  void arrive() {
    loading_ = false;
    digging_.reset();
    yard_.clear();
    if (port_ == instance_.legs()) return;
    const Yard& yard = instance_.yard(port_);
    yard_.assign(yard.cargo.stack_sizes.size(), {.ceiling = yard.tiers});
    stack_up(yard.cargo, instance_.first_container(port_), yard_);
    ashore_ = static_cast<int>(yard.cargo.destinations.size());
  }

  Pile& pile_at(std::vector<Pile>& piles, Slot slot, std::string_view key) {
    if (!slot.given()) throw BrokenRule(fmt::format("the move needs a \"{}\" slot", key));
    if (slot.stack < 0 || slot.stack >= std::ssize(piles)) {
      throw BrokenRule(fmt::format("there is no stack {}; the {} has {}", slot.stack + 1,
                                   &piles == &ship_ ? "ship" : "yard", piles.size()));
    }
    return piles[slot.stack];
  }

  void take(std::vector<Pile>& piles, const Move& move) {
    Pile& pile = pile_at(piles, move.from, "from");
    if (pile.top != move.container) {
      throw BrokenRule(fmt::format(
          "it is not on top of {} stack {}, {}", &piles == &ship_ ? "ship" : "yard",
          move.from.stack + 1,
          pile.top == nothing ? "which is empty" : "where " + quote(id(pile.top)) + " is"));
    }
    if (move.from.tier != pile.next_tier - 1) {
      throw BrokenRule(fmt::format("it is at tier {}, not {}", pile.next_tier, move.from.tier + 1));
    }
    pile.top = below_[move.container];
    --pile.next_tier;
  }

  void put(std::vector<Pile>& piles, const Move& move) {
    Pile& pile = pile_at(piles, move.to, "to");
    const std::string_view area = &piles == &ship_ ? "ship" : "yard";
    if (pile.next_tier >= pile.ceiling) {
      throw BrokenRule(fmt::format("{} stack {} is full", area, move.to.stack + 1));
    }
    if (move.to.tier != pile.next_tier) {
      throw BrokenRule(fmt::format("the next free tier of {} stack {} is {}, not {}", area,
                                   move.to.stack + 1, pile.next_tier + 1, move.to.tier + 1));
    }
    push(pile, move.container);
  }

  static void forbid(Slot slot, std::string_view key) {
    if (slot.given()) throw BrokenRule(fmt::format("the move cannot have a \"{}\" slot", key));
  }

  void apply(const Move& move) {
    if (!known(move.container)) {
      throw BrokenRule("the instance has no such container; is the plan for another instance?");
    }
    switch (move.action) {
      case Action::discharge:
      case Action::lift:
        unload(move);
        return;
      case Action::reload:
        reload(move);
        return;
      case Action::load:
        load(move);
        return;
      case Action::relocate:
        relocate(move);
        return;
    }
  }

  void unload(const Move& move) {
    if (loading_) throw BrokenRule("nothing may leave the ship once loading has begun");
    forbid(move.to, "to");
    take(ship_, move);
    const int destination = instance_.destination(move.container);
    if (move.action == Action::discharge) {
      if (destination != port_) throw BrokenRule("it is bound for " + label(destination));
      whereabouts_[move.container] = Whereabouts::delivered;
      --undelivered_[port_];
    } else {
      if (destination == port_) throw BrokenRule("it is bound for this port, so discharge it");
      whereabouts_[move.container] = Whereabouts::quay;
      ++ashore_;
    }
  }

  void reload(const Move& move) {
    if (whereabouts_[move.container] != Whereabouts::quay) {
      throw BrokenRule("it is not on the quay; only a lifted container can be reloaded");
    }
    forbid(move.from, "from");
    stow(move);
  }

  void load(const Move& move) {
    require_in_yard(move.container);
    if (instance_.yard(port_).loose()) {
      forbid(move.from, "from");
    } else {
      take_from_yard(move);
      digging_.reset();
    }
    stow(move);
  }

  void relocate(const Move& move) {
    require_in_yard(move.container);
    if (instance_.yard(port_).loose()) throw BrokenRule("loose cargo cannot be relocated");
    take_from_yard(move);
    if (move.to.stack == move.from.stack) throw BrokenRule("it must go to another stack");
    if (yard_[move.from.stack].top == nothing) throw BrokenRule("it is blocking nothing");
    put(yard_, move);
    digging_ = move.from.stack;
  }

  void require_in_yard(Container container) const {
    if (whereabouts_[container] != Whereabouts::yard || port_ == instance_.legs() ||
        container >= instance_.first_container(port_ + 1)) {
      throw BrokenRule("it is not in this port's yard");
    }
  }

  void take_from_yard(const Move& move) {
    take(yard_, move);
    if (digging_ && *digging_ != move.from.stack) {
      throw BrokenRule(fmt::format(
          "after a relocation from yard stack {}, the next container loaded must come from there",
          *digging_ + 1));
    }
  }

  void stow(const Move& move) {
    put(ship_, move);
    whereabouts_[move.container] = Whereabouts::ship;
    loading_ = true;
    --ashore_;
  }

  void depart() const {
    if (ashore_ > 0 || undelivered_[port_] > 0) blame_leftover();
    if (port_ == instance_.legs()) return;
    const int limit = instance_.height_limit(port_);
    for (std::size_t stack = 0; stack < ship_.size(); ++stack) {
      const Pile& pile = ship_[stack];
      if (pile.top == nothing || pile.next_tier <= limit) continue;
      throw BrokenRule(
          fmt::format("it is at tier {} of ship stack {}, above the height limit of {}",
                      pile.next_tier, stack + 1, limit),
          pile.top);
    }
  }

  void blame_leftover() const {
    for (Container container = 0; container < instance_.containers(); ++container) {
      const Whereabouts where = whereabouts_[container];
      if (where == Whereabouts::quay) throw BrokenRule("it was left on the quay", container);
      if (where == Whereabouts::yard && instance_.origin(container) == port_) {
        throw BrokenRule("it was left in the yard", container);
      }
      if (where == Whereabouts::ship && instance_.destination(container) == port_) {
        throw BrokenRule("it is bound for this port but still aboard", container);
      }
    }
  }

  const Instance& instance_;
  const Plan& plan_;
  std::vector<Container> below_;
  std::vector<Whereabouts> whereabouts_;
  std::vector<int> undelivered_ = std::vector<int>(instance_.ports());
  std::vector<Pile> ship_;
  std::vector<Pile> yard_;
  int port_ = 0;
  int ashore_ = 0;  // in this port's yard or on its quay
  bool loading_ = false;
  std::optional<int> digging_;  // the yard stack of the last relocation, until the next load
};

Violation whole_plan(const std::string& rule) {
  return {.rule = rule, .message = rule};
}

}  // namespace

std::optional<Violation> check(const Instance& instance, const Plan& plan) {
  if (std::ssize(plan.ports) != instance.ports()) {
    return whole_plan(
        fmt::format("the plan has {} but the instance has {}; is the plan for another instance?",
                    counted(std::ssize(plan.ports), "port"), instance.ports()));
  }
  if (auto violation = Replay(instance, plan).run()) return violation;

  const Relocations real = count_relocations(plan);
  const StatedRelocations& stated = plan.stated;
  if (stated.ship.value_or(real.ship) != real.ship ||
      stated.yard.value_or(real.yard) != real.yard ||
      stated.total.value_or(real.total()) != real.total()) {
    return whole_plan(fmt::format(
        "the plan misstates its relocations: its moves add up to {} on the ship and {} in yards, "
        "{} in total",
        real.ship, real.yard, real.total()));
  }
  return std::nullopt;
}

}  // namespace restow
