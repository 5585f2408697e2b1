#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The lifts off hatch covers. A cover truly costs all that stays on it, in each port where
/// anything under it moves. That is a cliff, so the search is given a slope that steepens as it
/// cools.
class CoverCost : public Cost {
 public:
  static constexpr std::string_view name = "lifts off covers";

  /// For one cover in one port.
  struct Shift {
    int cover;
    int port;
    int staying;
    int moving;
  };
  struct Notes {
    std::vector<Shift> shifts;
    std::array<int, limits::ports> counts{};  // all 0 between uses
  };

  explicit CoverCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes);
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

  /// The ports where the cover is opened, and those of them where containers stay on it.
  [[nodiscard]] PortSet opened(int cover) const { return accounts_[cover].opened; }
  [[nodiscard]] PortSet clashing(int cover) const { return accounts_[cover].clashing; }

 private:
  struct Call {
    int staying = 0;  // containers on deck
    int moving = 0;   // and in the hold
    float pressure = 1;
  };
  /// Pricing writes to them, so no two share a cache line.
  struct alignas(128) Account {
    PortSet opened = 0;
    PortSet clashing = 0;
    std::array<Call, limits::ports> calls;  // by port

    void note(int port);
  };

  [[nodiscard]] float cost_of(const Call& call) const;
  [[nodiscard]] float shift(const Proposal& proposal, bool on_deck, Notes& notes);
  void apply(const Notes& notes, int sign);

  std::vector<Account> accounts_;  // by cover
  float softness_ = 10;  // for the first fit: neither soft nor hard, as it cannot undo a choice
  float opening_ = 0;    // what it costs to open a cover, with nothing on it
};

}  // namespace restow::vessel
