#pragma once

#include <functional>
#include <memory_resource>
#include <string>

#include "paper/bound/moves/pile_table.hpp"
#include "restow/plan.hpp"

namespace restow {

/// Where every container is, between two moves. Containers for one destination are alike.
struct Situation {
  int port = 0;
  bool loading = false;  // unloading has ended
  int digging = -1;      // the yard stack that the next load must come from
  std::u32string ship{};
  std::u32string yard{};
  std::u32string quay{};  // lifted and loose cargo: a pile for each destination
};

/// A move, with the discharges, forced lifts and sailing that follow it.
struct Transition {
  Action action;  // `reload` stands for any move from the quay
  int from;       // a stack; for the quay, a destination
  int to;         // a stack, unless this is a lift
  int cost;       // a lift is charged as soon as it is certain
};

/// The rules of docs/methods.md, as a graph whose paths are the legal plans. The instance must
/// outlive it.
class Situations {
 public:
  using Visit = std::function<void(const Transition&, const Situation&)>;

  explicit Situations(const Instance& instance);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] int height(PileTable::Id pile) const { return piles_[pile].height; }

  /// The situation before the first move that is a matter of choice. It costs forced_lifts().
  [[nodiscard]] const Situation& start() const { return start_; }
  [[nodiscard]] bool is_end(const Situation& now) const { return now.port == instance_.legs(); }

  /// Of moves that differ only in which of two equal stacks they use, it visits one.
  void for_each_next(const Situation& now, const Visit& visit);

  /// Writes a key that is the same for situations that differ only in the order of their stacks.
  static void pack(const Situation& situation, std::pmr::u32string& key);
  [[nodiscard]] Situation unpack(std::u32string_view key) const;

 private:
  [[nodiscard]] std::u32string piles_of(const Cargo& cargo, std::u32string piles);
  void put_on_quay(Situation& situation, Port destination);
  void lift(Situation& situation, int stack);
  void arrive(Situation& situation);
  void sail_while_done(Situation& situation);

  void lifts(const Situation& now, const Visit& visit);
  void loads(const Situation& now, Action action, int from, const Visit& visit);
  void relocations(const Situation& now, int from, const Visit& visit);

  const Instance& instance_;
  PileTable piles_;
  Situation start_;
  Situation next_;  // scratch space
};

}  // namespace restow
