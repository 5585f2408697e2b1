#include "shared/model/checker/replay.hpp"

#include <fmt/core.h>

#include "shared/text/wording.hpp"

namespace restow {
namespace {

[[gnu::always_inline]] inline void forbid(Slot slot, std::string_view key) {
  if (slot.given())
    throw BrokenRule(ViolationCode::malformed_move,
                     fmt::format("the move cannot have a \"{}\" slot", key));
}

std::optional<Violation> check_stated_cost(const Plan& plan) {
  const StatedRelocations& stated = plan.stated;
  if (stated == StatedRelocations{}) return std::nullopt;
  const Relocations real = count_relocations(plan);
  if (stated.ship.value_or(real.ship) == real.ship &&
      stated.yard.value_or(real.yard) == real.yard &&
      stated.total.value_or(real.total()) == real.total())
    return std::nullopt;
  return whole_plan(
      ViolationCode::misstated,
      fmt::format(
          "the plan misstates its relocations: its moves add up to {} on the ship and {} in yards, "
          "{} in total",
          real.ship, real.yard, real.total()));
}

}  // namespace

std::optional<Violation> check_ports(const Manifest& manifest, const Plan& plan) {
  if (std::ssize(plan.ports) == manifest.ports) return std::nullopt;
  return whole_plan(
      ViolationCode::port_count,
      fmt::format("the plan has {} but the instance has {}; is the plan for another instance?",
                  counted(std::ssize(plan.ports), "port"), manifest.ports));
}

Replay::Replay(Manifest manifest, const Plan& plan)
    : manifest_(std::move(manifest)),
      plan_(plan),
      whereabouts_(manifest_.containers()),
      due_(manifest_.ports) {}

std::optional<Violation> Replay::run() {
  if (auto violation = check_ports(manifest_, plan_)) return violation;
  for (port_ = 0; port_ < manifest_.ports; ++port_) {
    if (auto violation = run_port()) return violation;
  }
  return check_stated_cost(plan_);
}

std::optional<Violation> Replay::run_port() {
  const std::vector<Move>& moves = this->moves();
  int done = 0;
  loading_ = false;
  try {
    arrive();
    for (; done < std::ssize(moves); ++done) apply(moves[done], plan_.half(port_, done));
    if (waiting_ > 0 || due_[port_] > 0) account_for_leftovers();
    if (digging_ != nullptr)
      throw BrokenRule(ViolationCode::needless_relocation,
                       "it was relocated, but nothing under it was loaded", digging_->container);
    depart();
    return std::nullopt;
  } catch (const BrokenRule& broken) {
    const std::string label = port_label(port_, manifest_.port_names);
    if (done == std::ssize(moves)) {
      const std::string id = manifest_.id_in(plan_, broken.container);
      return Violation{
          port_,
          std::nullopt,
          id,
          broken.rule,
          fmt::format("{}, after the last move (container {}): {}", label, quote(id), broken.rule),
          broken.code};
    }
    const std::string id = manifest_.id_in(plan_, moves[done].container);
    const auto position = manifest_.position_of(moves[done], plan_.half(port_, done));
    return Violation{port_,
                     done,
                     id,
                     broken.rule,
                     fmt::format("{}, move {} ({} container {}{}{}): {}", label, done + 1,
                                 to_string(moves[done].action), quote(id), position ? " at " : "",
                                 position ? position->text() : "", broken.rule),
                     broken.code};
  }
}

[[gnu::always_inline]] inline void Replay::apply(const Move& move, Half half) {
  if (!manifest_.has(move.container))
    throw BrokenRule(ViolationCode::unknown_container,
                     "the instance has no such container; is the plan for another instance?");
  const Whereabouts where = whereabouts_[move.container];
  switch (move.action) {
    case Action::discharge:
    case Action::lift:
      unload(move, half);
      return;
    case Action::reload:
      if (where != Whereabouts::quay)
        throw BrokenRule(ViolationCode::not_there,
                         "it is not on the quay; only a lifted container can be reloaded");
      forbid(move.from, "from");
      stow(move, half);
      return;
    case Action::load:
      if (where == Whereabouts::loose) {
        forbid(move.from, "from");
      } else {
        take_from_yard(move);
        digging_ = nullptr;
      }
      stow(move, half);
      return;
    case Action::relocate:
      if (where == Whereabouts::loose)
        throw BrokenRule(ViolationCode::not_there, "loose cargo cannot be relocated");
      relocate(move);
      return;
  }
}

[[gnu::always_inline]] inline void Replay::unload(const Move& move, Half half) {
  if (loading_)
    throw BrokenRule(ViolationCode::late_unloading,
                     "nothing may leave the ship once loading has begun");
  forbid(move.to, "to");
  take(move, half);
  const int destination = manifest_.destinations[move.container];
  --due_[destination];
  if (move.action == Action::discharge) {
    if (destination != port_)
      throw BrokenRule(ViolationCode::wrong_port,
                       "it is bound for " + port_label(destination, manifest_.port_names));
    whereabouts_[move.container] = Whereabouts::delivered;
  } else {
    if (destination == port_)
      throw BrokenRule(ViolationCode::wrong_port, "it is bound for this port, so discharge it");
    appear(move.container, Whereabouts::quay);
  }
}

void Replay::relocate(const Move& move) {
  take_from_yard(move);
  if (move.to.stack == move.from.stack)
    throw BrokenRule(ViolationCode::needless_relocation, "it must go to another stack");
  if (yard_.all()[move.from.stack].top == nothing)
    throw BrokenRule(ViolationCode::needless_relocation, "it is blocking nothing");
  yard_.put(move);
  if (const Container under = yard_.below(move.container); under != nothing)
    rest_on(move.container, under);
  digging_ = &move;
}

[[gnu::always_inline]] inline void Replay::take_from_yard(const Move& move) {
  if (whereabouts_[move.container] != Whereabouts::yard)
    throw BrokenRule(ViolationCode::not_there, "it is not in this port's yard");
  yard_.take(move);
  if (digging_ != nullptr && digging_->from.stack != move.from.stack) {
    throw BrokenRule(
        ViolationCode::needless_relocation,
        fmt::format(
            "after a relocation from yard stack {}, the next container loaded must come from there",
            digging_->from.stack + 1));
  }
}

[[gnu::always_inline]] inline void Replay::stow(const Move& move, Half half) {
  put(move, half);
  appear(move.container, Whereabouts::ship);
  loading_ = true;
  --waiting_;
}

void Replay::account_for_leftovers() {
  for (Container container = 0; container < manifest_.containers(); ++container) {
    Whereabouts& where = whereabouts_[container];
    if (where == Whereabouts::quay || where == Whereabouts::loose || where == Whereabouts::yard) {
      leave_behind(container, where);
      where = Whereabouts::elsewhere;
    } else if (where == Whereabouts::ship && manifest_.destinations[container] == port_) {
      throw BrokenRule(ViolationCode::wrong_port, "it is bound for this port but still aboard",
                       container);
    }
  }
  waiting_ = 0;
}

}  // namespace restow
