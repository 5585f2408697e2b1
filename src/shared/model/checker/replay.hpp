// The plan checker. It shares no state code with any method, so that a fault in one of them cannot
// hide itself here.

#pragma once

#include <optional>
#include <vector>

#include "restow/check.hpp"
#include "shared/model/checker/piles.hpp"

namespace restow {

/// Replays a plan under the rules of ports, quays and yards. Each kind of ship adds its own, and
/// throws BrokenRule from the functions that it overrides.
class Replay {
 public:
  virtual ~Replay() = default;
  Replay(const Replay&) = delete;
  Replay& operator=(const Replay&) = delete;

  [[nodiscard]] std::optional<Violation> run();

 protected:
  enum class Whereabouts : std::uint8_t { elsewhere, loose, yard, ship, quay, delivered };

  Replay(Manifest manifest, const Plan& plan);

  /// Sets out this port's cargo, with yard() and appear().
  virtual void arrive() = 0;
  virtual void take(const Move& move, Half half) = 0;
  virtual void put(const Move& move, Half half) = 0;
  /// After a relocation onto another container.
  virtual void rest_on(Container /*container*/, Container /*under*/) {}
  /// Called on departure for each container in the yard or on the quay.
  virtual void leave_behind(Container container, Whereabouts where) = 0;
  virtual void depart() = 0;

  /// The container is aboard at the start, or waits in this port.
  void appear(Container container, Whereabouts where) {
    whereabouts_[container] = where;
    ++(where == Whereabouts::ship ? due_[manifest_.destinations[container]] : waiting_);
  }
  [[nodiscard]] Piles& yard() { return yard_; }
  [[nodiscard]] const std::vector<Move>& moves() const { return plan_.ports[port_]; }
  [[nodiscard]] Half half_of(std::size_t move) const { return plan_.half(port_, move); }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] const Manifest& manifest() const { return manifest_; }

 private:
  [[nodiscard]] std::optional<Violation> run_port();
  void apply(const Move& move, Half half);
  void unload(const Move& move, Half half);
  void relocate(const Move& move);
  void take_from_yard(const Move& move);
  void stow(const Move& move, Half half);
  void account_for_leftovers();

  Manifest manifest_;
  const Plan& plan_;
  std::vector<Whereabouts> whereabouts_;
  std::vector<int> due_;  // by port: the containers aboard for it
  Piles yard_{manifest_, "yard"};
  int port_ = 0;
  int waiting_ = 0;  // in this port's yard or on its quay
  bool loading_ = false;
  const Move* digging_ = nullptr;  // the last relocation, until the next load from the yard
};

/// A fault in the plan as a whole.
[[nodiscard]] inline Violation whole_plan(ViolationCode code, const std::string& rule) {
  return {.rule = rule, .message = rule, .code = code};
}

/// The fault, if the plan has another number of ports than the instance.
[[nodiscard]] std::optional<Violation> check_ports(const Manifest& manifest, const Plan& plan);

}  // namespace restow
