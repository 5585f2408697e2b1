#include "vessel/construct/stowage/sequencing.hpp"

#include <utility>

#include "vessel/construct/rules/loading.hpp"
#include "vessel/construct/stowage/stand_ins.hpp"
#include "vessel/construct/withholding.hpp"

namespace restow::vessel {
namespace {

/// Which containers may meet a need: those that lie on others, or any; and how much lighter or
/// heavier than the one that was meant.
struct Leeway {
  bool blocking;
  Kilograms tolerance;
};

class Sequencer {
 public:
  /// Stand-ins change `stowage`.
  Sequencer(const Instance& instance, Stowage& stowage, Identities identities, const Terms& terms)
      : instance_(instance),
        stowage_(stowage),
        call_(instance, terms),
        lost_(terms.withheld),
        needs_(instance.stacks()) {
    lost_.resize(instance.containers());
    const bool has_yards = std::ranges::any_of(instance.voyage().yards, &Yard::stacks);
    if (identities == Identities::exchanged && has_yards) stand_ins_.emplace(instance, stowage_);
  }

  ScoredPlan run() {
    ScoredPlan made;
    Random unused(0);
    for (int port = 0; port < instance_.ports(); ++port) {
      unload();
      load();
      const int waiting = call_.waiting();
      load_by_rule(call_, hr1_rule, unused);
      departed_ |= call_.waiting() < waiting;
      for (const Container container : quayside().cargo())
        lost_[container] = quayside().waits(container);
      call_.sail(made);
    }
    return made;
  }

  [[nodiscard]] bool rejected() const { return rejected_; }

 private:
  [[nodiscard]] const Quayside& quayside() const { return call_.quayside(); }

  /// Calls `visit(ride, in_place)` for each ride of the coming leg. It is in place if it and all
  /// under it already stand where they should.
  template <class Visit>
  void compare(int stack, Visit visit) const {
    std::array<int, 2> tiers{};
    std::array<bool, 2> intact{true, true};
    for (const Ride& ride : stowage_.stacks[stack]) {
      if ((ride.legs() & only(call_.port())) == 0 || lost_[ride.container]) continue;
      const bool in_place = std::ranges::all_of(columns_of(ride.half), [&](int column) {
        const auto cells = call_.ship().column(stack, column);
        return intact[column] && tiers[column] < std::ssize(cells) &&
               cells[tiers[column]] == ride.container;
      });
      for (const int column : columns_of(ride.half)) {
        intact[column] = in_place;
        ++tiers[column];
      }
      visit(ride, in_place);
    }
  }

  void unload() {
    std::vector<Clearance> clearances(instance_.stacks());
    std::vector<bool> has_ride(instance_.containers());
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      Clearance& clearance = clearances[stack] = {{0, 0}};
      compare(stack, [&](const Ride& ride, bool in_place) {
        has_ride[ride.container] = true;
        clearance.to_be_loaded |= !in_place;
        for (const int column : columns_of(ride.half)) clearance.kept[column] += in_place ? 1 : 0;
      });
    }
    // What the stowage has no ride for stays as long as it is not in the way.
    for (int stack = 0; stack < instance_.stacks(); ++stack) {
      for (int column = 0; column < 2 && !clearances[stack].to_be_loaded; ++column) {
        const auto cells = call_.ship().column(stack, column);
        for (int& kept = clearances[stack].kept[column];
             kept < std::ssize(cells) && !has_ride[cells[kept]];)
          ++kept;
      }
    }
    call_.unload(std::move(clearances));
  }

  void list_needs() {
    unfinished_holds_.assign(instance_.covers(), 0);
    for (const int stack : instance_.upwards()) {
      compare(stack, [&](const Ride& ride, bool in_place) {
        if (!in_place) needs_[stack].push_back(&ride);
      });
      if (needs_[stack].empty()) continue;
      std::ranges::reverse(needs_[stack]);
      unfinished_.push_back(stack);
      for (const int cover : instance_.covers_above(stack)) ++unfinished_holds_[cover];
    }
    if (!stand_ins_) return;
    stand_ins_->clear();
    for (const Container container : instance_.cargo(call_.port())) {
      if (quayside().blockers(container) == 0) offer(container);
    }
  }

  /// Loads what is uncovered, with ever less similar stand-ins, and digs only when none will do. A
  /// container on the ground comes last: it uncovers nothing, and would use up a need that could.
  void load() {
    constexpr Kilograms similar = 1500;  // seldom enough to pass a stack's limit
    constexpr std::array<Leeway, 6> leeways{{{true, 0},
                                             {true, similar},
                                             {true, unlimited},
                                             {false, 0},
                                             {false, similar},
                                             {false, unlimited}}};
    list_needs();
    while (!unfinished_.empty()) {
      if (std::ranges::none_of(leeways, [&](Leeway leeway) { return load_uncovered(leeway); }))
        dig();
      std::erase_if(unfinished_, [&](int stack) { return needs_[stack].empty(); });
    }
  }

  [[nodiscard]] bool is_open(int stack) const {
    return !needs_[stack].empty() &&
           std::ranges::all_of(instance_.covers_below(stack),
                               [&](int cover) { return unfinished_holds_[cover] == 0; });
  }

  bool load_uncovered(Leeway leeway) {
    bool progress = false;
    for (const int stack : unfinished_) {
      while (is_open(stack)) {
        call_.keep_time();
        if (!find_for(needs_[stack].back()->container, leeway)) break;
        settle(stack, can_meet(stack));
        progress = true;

        if (stand_ins_ && (leeway.tolerance > 0 || !leeway.blocking))
          break;  // what that uncovered may spare the next stand-in
      }
    }
    return progress;
  }

  /// Whether the need for the container can be settled now, by itself or by a stand-in.
  bool find_for(Container container, Leeway leeway) {
    if (!quayside().waits(container) || !quayside().place(container).given()) return true;
    const bool uncovered = quayside().blockers(container) == 0;
    if (!stand_ins_) return uncovered;
    return (uncovered && (!leeway.blocking || quayside().under(container))) ||
           stand_ins_->replace(container, leeway.blocking, leeway.tolerance);
  }

  void offer(Container container) {
    if (call_.wants(container)) stand_ins_->add(container, quayside().under(container).has_value());
  }

  [[nodiscard]] bool can_meet(int stack) const {
    const Ride& need = *needs_[stack].back();
    return quayside().waits(need.container) && call_.ship().reachable(stack) &&
           call_.ship().fits(need.container, stack, need.half);
  }

  /// Digs out the need that has the fewest on it. If the yard has room for none, gives one up.
  void dig() {
    std::vector<std::pair<int, int>> open;
    for (const int stack : unfinished_) {
      if (is_open(stack))
        open.emplace_back(quayside().blockers(needs_[stack].back()->container), stack);
    }
    std::ranges::sort(open);
    for (const auto& [blockers, stack] : open) {
      call_.keep_time();
      if (!can_meet(stack)) continue;
      const auto digging = quayside().digging_for(needs_[stack].back()->container);
      if (!digging) continue;
      for (const Move& move : *digging) {
        call_.relocate({move});
        if (!stand_ins_) continue;
        offer(move.container);
        if (const auto under = quayside().under(move.container)) stand_ins_->remove(*under);
      }
      settle(stack, true);
      return;
    }
    settle(open.back().second, false);
  }

  /// Meets the stack's next need, or else leaves that container to HR1.
  void settle(int stack, bool meet) {
    if (!meet && !std::exchange(departed_, true)) rejected_ = !can_meet(stack);
    const Ride& need = *needs_[stack].back();
    needs_[stack].pop_back();
    if (needs_[stack].empty()) {
      for (const int cover : instance_.covers_above(stack)) --unfinished_holds_[cover];
    }
    if (!meet) return;
    if (stand_ins_) {
      stand_ins_->remove(need.container);
      if (const auto under = quayside().under(need.container)) offer(*under);
    }
    call_.stow(need.container, stack, need.half);
  }

  const Instance& instance_;
  Stowage& stowage_;
  PortCall call_;
  std::optional<StandIns> stand_ins_;
  std::vector<bool> lost_;  // by container: withheld, or left ashore in an earlier port
  bool departed_ = false;   // from the stowage
  bool rejected_ = false;
  // In this port.
  std::vector<std::vector<const Ride*>> needs_;  // by stack, the next one last
  std::vector<int> unfinished_;                  // stacks, holds first
  std::vector<int> unfinished_holds_;            // by cover
};

}  // namespace

std::optional<Sequenced> sequence(const Instance& instance, Stowage stowage, Identities identities,
                                  std::function<bool()> give_up) {
  bool rejected = false;
  std::optional<ScoredPlan> made =
      plan_without_stranding(instance, std::move(give_up), [&](const Terms& terms) {
        Sequencer sequencer(instance, stowage, identities, terms);
        ScoredPlan attempt = sequencer.run();
        if (terms.withheld.empty()) rejected = sequencer.rejected();
        return attempt;
      });
  if (!made) return std::nullopt;
  return Sequenced{std::move(*made), rejected};
}

}  // namespace restow::vessel
