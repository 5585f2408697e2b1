#include "vessel/construct/stowage/sequencing.hpp"

#include <utility>

#include "vessel/construct/rules/loading.hpp"
#include "vessel/construct/stowage/stand_ins.hpp"
#include "vessel/construct/withholding.hpp"

namespace restow::vessel {
namespace {

/// Which containers may meet a need, and how much lighter or
/// heavier than the one that was meant.
struct Leeway {
  Pool pool;
  Kilograms tolerance;  // negative: no other will do
};

constexpr Kilograms similar = 1500;  // seldom enough to pass a stack's limit
constexpr std::array<Leeway, 9> leeways{{{Pool::gating, 0},
                                         {Pool::gating, similar},
                                         {Pool::gating, unlimited},
                                         {Pool::blocking, 0},
                                         {Pool::blocking, similar},
                                         {Pool::blocking, unlimited},
                                         {Pool::ground, 0},
                                         {Pool::ground, similar},
                                         {Pool::ground, unlimited}}};

class Sequencer {
 public:
  /// Stand-ins change `stowage`.
  Sequencer(const Instance& instance, Stowage& stowage, Identities identities, const Terms& terms)
      : instance_(instance),
        stowage_(stowage),
        call_(instance, terms),
        lost_(terms.withheld),
        sparing_(identities == Identities::mostly_kept),
        hold_by_hold_(identities == Identities::hold_by_hold),
        leeways_(std::span(leeways).subspan(hold_by_hold_ ? 0 : 3)),
        needs_(instance.stacks()) {
    lost_.resize(instance.containers());
    const bool has_yards = std::ranges::any_of(instance.voyage().yards, &Yard::stacks);
    if (identities != Identities::kept && has_yards) stand_ins_.emplace(instance, stowage_);
  }

  ScoredPlan run() {
    ScoredPlan made{{.ballast = stowage_.ballast}};

    for (int port = 0; port < instance_.ports(); ++port) {
      unload();
      load();
      if (call_.waiting() > 0) load_the_rest();
      for (const Container container : quayside().cargo())
        lost_[container] = quayside().waits(container);
      call_.sail(made);
    }
    return made;
  }

  [[nodiscard]] bool rejected() const { return rejected_; }

 private:
  [[nodiscard]] const Quayside& quayside() const { return call_.quayside(); }

  void load_the_rest() {
    if (!precedence_) precedence_.emplace(instance_);
    const int waiting = call_.waiting();
    const Rule rule = hr1_rule;
    Loader(*precedence_, rule, Random(0)).load(call_);
    departed_ |= call_.waiting() < waiting;
  }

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
    gate_needs_.assign(stand_ins_->kinds(), 0);
    is_gate_.assign(instance_.stacks(), false);
    if (hold_by_hold_) gates_ = gates_in_turn();
    for (const int stack : gates_) {
      if (is_gate_[stack]) continue;
      is_gate_[stack] = true;
      for (const Ride* need : needs_[stack]) ++gate_needs_[stand_ins_->kind(need->container)];
    }

    for (const Container container : instance_.cargo(call_.port())) {
      if (quayside().blockers(container) == 0) offer(container);
    }
  }

  /// Loads what is uncovered, with ever less similar stand-ins, and digs only when none will do. A
  /// container on the ground comes last: it uncovers nothing, and would use up a need that could.
  void load() {
    list_needs();

    while (!unfinished_.empty()) {
      finish_holds();
      std::erase_if(unfinished_, [&](int stack) { return needs_[stack].empty(); });
      if (unfinished_.empty()) break;
      if (!(sparing_ && (load_uncovered({Pool::ground, -1}) || exchange_one())) &&
          std::ranges::none_of(leeways_, [&](Leeway leeway) { return load_uncovered(leeway); }))
        dig();
      std::erase_if(unfinished_, [&](int stack) { return needs_[stack].empty(); });
    }
  }

  /// The *gates*: the stacks that keep a deck waiting, with those of the holds that need least
  /// first.
  [[nodiscard]] std::vector<int> gates_in_turn() const {
    std::vector<std::tuple<std::size_t, int, int>> turns;
    for (const int stack : unfinished_) {
      for (const int cover : instance_.covers_above(stack)) {
        if (std::ranges::all_of(instance_.deck(cover),
                                [&](int deck) { return needs_[deck].empty(); }))
          continue;
        std::size_t needed = 0;
        for (const int other : instance_.hold(cover)) needed += needs_[other].size();
        turns.emplace_back(needed, cover, stack);
      }
    }
    std::ranges::sort(turns);
    std::vector<int> gates;
    gates.reserve(turns.size());
    for (const auto& [needed, cover, stack] : turns) gates.push_back(stack);
    return gates;
  }

  /// Gives each container that is uncovered to the first of the gates that can take it.
  void finish_holds() {
    std::vector<bool> refused(
        gates_.size());  // though it had a stand-in, which is slow to find out
    for (std::size_t at = 0; at < gates_.size();) {
      const int stack = gates_[at++];
      if (refused[at - 1] || !is_open(stack)) continue;
      const Container needed = needs_[stack].back()->container;
      if (quayside().waits(needed) && quayside().place(needed).given() &&
          !stand_ins_->has_like(needed))
        continue;
      call_.keep_time();
      refused[at - 1] =
          std::ranges::none_of(leeways_, [&](Leeway it) { return find_for(needed, it); });
      if (refused[at - 1]) continue;
      settle(stack, can_meet(stack));
      at = 0;
    }
    std::erase_if(gates_, [&](int stack) { return needs_[stack].empty(); });
  }

  [[nodiscard]] bool is_open(int stack) const {
    return !needs_[stack].empty() &&
           std::ranges::all_of(instance_.covers_below(stack),
                               [&](int cover) { return unfinished_holds_[cover] == 0; });
  }

  /// A deadlock in an order that once worked is due to unsettled containers: one is needed and
  /// buried, or lies on others and is not needed yet. It best takes the slot of one on the ground,
  /// which can wait without blocking any.
  bool exchange_one() {
    std::vector<bool>& unsettled = stowage_.unsettled;
    for (int turn = 0; turn < 3 && !unsettled.empty(); ++turn) {
      for (const int stack : unfinished_) {
        if (!is_open(stack)) continue;
        const Container needed = needs_[stack].back()->container;
        if ((turn == 0 && quayside().under(needed)) || (turn == 1 && !unsettled[needed]) ||
            !stand_ins_->replace(needed, turn == 1 ? Pool::blocking : Pool::unsettled, unlimited))
          continue;
        unsettled[needed] = true;
        settle(stack, can_meet(stack));
        return true;
      }
    }
    return false;
  }

  bool load_uncovered(Leeway leeway) {
    bool progress = false;
    for (const int stack : unfinished_) {
      while (is_open(stack)) {
        call_.keep_time();
        if (!find_for(needs_[stack].back()->container, leeway) &&
            !turn_to_other_half(stack, leeway))
          break;
        settle(stack, can_meet(stack));
        progress = true;
        if (sparing_ && leeway.tolerance >= 0) return true;
        if (stand_ins_ && !sparing_ && (leeway.tolerance > 0 || leeway.pool == Pool::ground))

          break;  // what that uncovered may spare the next stand-in
      }
    }
    return progress;
  }

  /// Among 20 ft, the halves of a stack need not wait for each other. Makes the other's need the
  /// next,
  /// if it can be settled.
  bool turn_to_other_half(int stack, Leeway leeway) {
    std::vector<const Ride*>& needs = needs_[stack];
    const auto in_turn = std::views::reverse(needs);
    const auto other = std::ranges::find_if(
        in_turn, [&](const Ride* it) { return it->half != needs.back()->half; });
    if (!needs.back()->twenty() || other == in_turn.end() || !(*other)->twenty() ||
        !find_for((*other)->container, leeway))
      return false;
    std::ranges::rotate(in_turn.begin(), other, other + 1);
    return true;
  }

  /// Whether the need for the container can be settled now, by itself or by a stand-in.
  bool find_for(Container container, Leeway leeway) {
    if (!quayside().waits(container) || !quayside().place(container).given()) return true;
    const bool uncovered = quayside().blockers(container) == 0;
    if (!stand_ins_ || leeway.tolerance < 0) return uncovered;
    return (uncovered && pool_of(container) >= leeway.pool) ||
           stand_ins_->replace(container, leeway.pool, leeway.tolerance);
  }

  [[nodiscard]] Pool pool_of(Container container) const {
    Pool pool = Pool::ground;
    for (auto under = quayside().under(container); under; under = quayside().under(*under)) {
      if (gate_needs_[stand_ins_->kind(*under)] > 0) return Pool::gating;
      pool = Pool::blocking;
    }
    return pool;
  }

  void offer(Container container) {
    if (call_.wants(container)) stand_ins_->add(container, pool_of(container));
  }

  [[nodiscard]] bool can_meet(int stack) const {
    const Ride& need = *needs_[stack].back();
    return quayside().waits(need.container) && call_.ship().reachable(stack) &&
           call_.fits(instance_.gist(need.container), stack, need.half);
  }

  /// How many needs wait for the stack's next one, which counts too. The stacks of a hold share its
  /// deck's.
  [[nodiscard]] double waiting_for(int stack) const {
    auto waiting = static_cast<double>(needs_[stack].size());
    for (const int cover : instance_.covers_above(stack)) {
      for (const int deck : instance_.deck(cover))
        waiting += static_cast<double>(needs_[deck].size()) / unfinished_holds_[cover];
    }
    return waiting;
  }

  /// Digs out the need that has the fewest on it for each that waits for it. If the yard has room
  /// for none, gives one up.
  void dig() {
    std::vector<std::pair<double, int>> open;
    for (const int stack : unfinished_) {
      if (is_open(stack))
        open.emplace_back(quayside().blockers(needs_[stack].back()->container) / waiting_for(stack),
                          stack);
    }
    std::ranges::sort(open);
    for (const auto& [price, stack] : open) {
      call_.keep_time();
      if (!can_meet(stack)) continue;
      const auto digging = quayside().digging_for(needs_[stack].back()->container);
      if (!digging) continue;
      for (const Move& move : *digging) {
        call_.relocate(move);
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
    if (stand_ins_ && is_gate_[stack]) --gate_needs_[stand_ins_->kind(need.container)];
    if (!meet) return;

    if (stand_ins_) {
      stand_ins_->remove(need.container);
      if (const auto under = quayside().under(need.container)) offer(*under);
    }
    call_.stow(instance_.gist(need.container), stack, need.half);
  }

  const Instance& instance_;
  Stowage& stowage_;
  PortCall call_;
  std::optional<StandIns> stand_ins_;
  std::optional<Precedence> precedence_;  // once HR1 is needed
  std::vector<bool> lost_;  // by container: withheld, or left ashore in an earlier port
  bool sparing_;            // of stand-ins
  bool hold_by_hold_;
  std::span<const Leeway> leeways_;

  bool departed_ = false;  // from the stowage
  bool rejected_ = false;
  // In this port.
  std::vector<std::vector<const Ride*>> needs_;  // by stack, the next one last
  std::vector<int> unfinished_;                  // stacks, holds first
  std::vector<int> gates_;                       // unfinished ones, if it goes hold by hold
  std::vector<bool> is_gate_;                    // by stack
  std::vector<int> gate_needs_;                  // by kind of container
  std::vector<int> unfinished_holds_;            // by cover
};

}  // namespace

std::optional<Sequenced> sequence(const Instance& instance, const Stowage& stowage,
                                  Identities identities, const std::function<bool()>& give_up) {
  const auto follow = [&](Stowage followed,
                          std::vector<bool> withheld) -> std::optional<Sequenced> {
    std::optional<bool> rejected;
    std::optional<ScoredPlan> made =
        plan_without_stranding(instance, {std::move(withheld), give_up}, [&](const Terms& terms) {
          Sequencer sequencer(instance, followed, identities, terms);
          ScoredPlan attempt = sequencer.run();
          if (!rejected) rejected = sequencer.rejected();
          return attempt;
        });
    if (!made) return std::nullopt;
    complete(instance, *made);
    return Sequenced{std::move(*made), rejected.value_or(false)};
  };
  std::optional<Sequenced> best = follow(stowage, {});
  if (!best || best->made.score.unseaworthy_legs == 0 || stowage.ashore.empty()) return best;

  // HR1 has found room for cargo that may have been left ashore on purpose.
  std::vector<bool> withheld(instance.containers());
  for (const Ride& ride : stowage.ashore) withheld[ride.container] = !ride.resumed;
  std::optional<Sequenced> strict = follow(stowage, std::move(withheld));
  return strict && strict->made.score < best->made.score ? strict : best;
}

}  // namespace restow::vessel
