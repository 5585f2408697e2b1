#include "vessel/construct/stowage/yard_order.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <queue>
#include <utility>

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

/// Those for a port that is not loaded hold by hold.
constexpr auto leeways_without_gates = std::span(leeways).last<6>();

/// The gates in their turn, but for those that wait for a container of some kind to be uncovered.
class GateQueue {
 public:
  explicit GateQueue(int kinds) : waiting_(kinds) {}

  void add(int gate) { ready_.push(gate); }
  [[nodiscard]] std::optional<int> pop() { return pop_from(ready_); }
  void wait(int gate, int kind) { waiting_[kind].push(gate); }
  /// The first that waits for the kind.
  void wake(int kind) {
    if (const auto gate = pop_from(waiting_[kind])) add(*gate);
  }

 private:
  using Heap = std::priority_queue<int, std::vector<int>, std::greater<>>;

  static std::optional<int> pop_from(Heap& heap) {
    if (heap.empty()) return std::nullopt;
    const int first = heap.top();
    heap.pop();
    return first;
  }

  Heap ready_;
  std::vector<Heap> waiting_;  // by kind
};

class Picker {
 public:
  Picker(PortCall& call, Needs needs, StandIns* stand_ins, Identities identities,
         std::span<const int> pressing)
      : instance_(call.instance()),
        call_(call),
        needs_(std::move(needs)),
        stand_ins_(stand_ins),
        sparing_(identities == Identities::mostly_kept),
        leeways_(leeways_without_gates),
        pressing_(pressing) {
    if (stand_ins_ == nullptr) return;
    gate_needs_.resize(stand_ins_->kinds());
    is_gate_.resize(instance_.stacks());
    if (identities == Identities::hold_by_hold) {
      leeways_ = leeways;
      gates_ = needs_.gates();
    }
    for (const int stack : gates_) {
      is_gate_[stack] = true;
      for (const Ride* need : needs_.of(stack)) ++gate_needs_[stand_ins_->kind(need->container)];
    }
    stand_ins_->clear();
    for (const Container container : instance_.cargo(call_.port())) {
      if (quayside().blockers(container) == 0) offer(container);
    }
  }

  /// Loads what is uncovered, with ever less similar stand-ins, and digs only when none will do. A
  /// container on the ground comes last: it uncovers nothing, and would use up a need that could.
  std::optional<Lapse> run() {
    for (finish_holds(); !needs_.unfinished().empty(); finish_holds()) {
      if (!(sparing_ && (load_uncovered({Pool::ground, -1}) || exchange_one())) &&
          std::ranges::none_of(leeways_, [&](Leeway leeway) { return load_uncovered(leeway); }))
        dig();
    }
    return lapse_;
  }

 private:
  [[nodiscard]] const Quayside& quayside() const { return call_.quayside(); }

  /// Gives each container that is uncovered to the first of the gates that can take it.
  void finish_holds() {
    std::erase_if(gates_, [&](int stack) { return needs_.of(stack).empty(); });
    if (!gates_.empty()) serve_gates();
    needs_.tidy();
  }

  void serve_gates() {
    GateQueue queue(stand_ins_->kinds());
    for (int gate = 0; gate < std::ssize(gates_); ++gate) queue.add(gate);
    while (const std::optional<int> gate = queue.pop()) {
      const int stack = gates_[*gate];
      if (!needs_.is_open(stack)) continue;
      const Container needed = needs_.next(stack).container;
      const int kind = stand_ins_->kind(needed);
      if (quayside().waits(needed) && quayside().place(needed).given() &&
          !stand_ins_->has_like(needed)) {
        queue.wait(*gate, kind);
        continue;
      }
      call_.keep_time();
      if (std::ranges::any_of(leeways_, [&](Leeway it) { return find_for(needed, it); })) {
        if (const auto under = quayside().under(needs_.next(stack).container))
          queue.wake(stand_ins_->kind(*under));
        settle(stack, can_meet(stack));
        queue.add(*gate);
      }
      if (stand_ins_->has_like(needed)) queue.wake(kind);
    }
  }

  /// A deadlock in an order that once worked is due to unsettled containers: one is needed and
  /// buried, or lies on others and is not needed yet. It best takes the slot of one on the ground,
  /// which can wait without blocking any.
  bool exchange_one() {
    if (stand_ins_ == nullptr) return false;
    std::vector<bool>& unsettled = stand_ins_->unsettled();
    for (int turn = 0; turn < 3 && !unsettled.empty(); ++turn) {
      for (const int stack : needs_.unfinished()) {
        if (!needs_.is_open(stack)) continue;
        const Container needed = needs_.next(stack).container;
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
    for (const int stack : needs_.unfinished()) {
      while (needs_.is_open(stack)) {
        call_.keep_time();
        if (!find_for(needs_.next(stack).container, leeway) && !turn_to_other_half(stack, leeway))
          break;
        settle(stack, can_meet(stack));
        progress = true;
        if (sparing_ && leeway.tolerance >= 0) return true;
        if (stand_ins_ != nullptr && !sparing_ &&
            (leeway.tolerance > 0 || leeway.pool == Pool::ground))
          break;  // what that uncovered may spare the next stand-in
      }
    }
    return progress;
  }

  /// Among 20 ft, the halves of a stack need not wait for each other. Makes the other's need the
  /// next, if it can be settled.
  bool turn_to_other_half(int stack, Leeway leeway) {
    const std::span<const Ride*> needs = needs_.of(stack);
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
    if (stand_ins_ == nullptr || leeway.tolerance < 0) return uncovered;
    if (!pressing_.empty() && ((uncovered && is_pressing(container)) ||
                               stand_ins_->replace(container, Pool::pressing, unlimited)))
      return true;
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

  [[nodiscard]] bool is_pressing(Container container) const {
    return !pressing_.empty() && quayside().under(container) &&
           std::ranges::count(pressing_, quayside().place(container).stack) > 0;
  }

  void offer(Container container) {
    if (call_.wants(container))
      stand_ins_->add(container, pool_of(container), is_pressing(container));
  }

  [[nodiscard]] bool can_meet(int stack) const {
    const Ride& need = needs_.next(stack);
    return quayside().waits(need.container) && call_.ship().reachable(stack) &&
           call_.fits(instance_.gist(need.container), stack, need.half);
  }

  /// Digs out the need that has the fewest on it for each that waits for it. If the yard has room
  /// for none, gives one up.
  void dig() {
    std::vector<std::pair<double, int>> open;
    for (const int stack : needs_.unfinished()) {
      if (needs_.is_open(stack))
        open.emplace_back(
            quayside().blockers(needs_.next(stack).container) / needs_.waiting_for(stack), stack);
    }
    std::ranges::sort(open);
    for (const auto& [price, stack] : open) {
      call_.keep_time();
      if (!can_meet(stack)) continue;
      const auto digging = quayside().digging_for(needs_.next(stack).container);
      if (!digging) continue;
      for (const Move& move : *digging) {
        call_.relocate(move);
        if (stand_ins_ == nullptr) continue;
        offer(move.container);
        if (const auto under = quayside().under(move.container)) stand_ins_->remove(*under);
      }
      settle(stack, true);
      return;
    }
    settle(open.back().second, false);
  }

  /// Meets the stack's next need, or else gives it up.
  void settle(int stack, bool meet) {
    if (!meet && !lapse_) lapse_ = can_meet(stack) ? Lapse::buried : Lapse::forbidden;
    const Ride& need = needs_.next(stack);
    needs_.drop_next(stack);
    if (stand_ins_ != nullptr && is_gate_[stack]) --gate_needs_[stand_ins_->kind(need.container)];
    if (!meet) return;

    if (stand_ins_ != nullptr) {
      stand_ins_->remove(need.container);
      if (const auto under = quayside().under(need.container)) offer(*under);
    }
    call_.stow(instance_.gist(need.container), stack, need.half);
  }

  const Instance& instance_;
  PortCall& call_;
  Needs needs_;
  StandIns* stand_ins_;
  bool sparing_;  // of stand-ins
  std::span<const Leeway> leeways_;
  std::span<const int> pressing_;  // yard stacks
  std::vector<int> gates_;         // unfinished ones, if it goes hold by hold
  std::vector<bool> is_gate_;      // by stack
  std::vector<int> gate_needs_;    // by kind of container
  std::optional<Lapse> lapse_;
};

}  // namespace

std::optional<Lapse> meet_needs(PortCall& call, Needs needs, StandIns* stand_ins,
                                Identities identities, std::span<const int> pressing) {
  return Picker(call, std::move(needs), stand_ins, identities, pressing).run();
}

}  // namespace restow::vessel
