// One leg of a voyage, relaxed so that each hatch can be stowed by itself.

#pragma once

#include <array>
#include <span>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Containers on the leg are of *sorts*, by destination, length and height. Each sort has a price,
/// and a hatch takes whatever cargo earns the most beyond the lifts that it causes. A container
/// counts one lift if it has left its arrival slot before the leg, and one if it must be lifted
/// after it. Weights, plugs and the two halves' dependence on each other are left out, which can
/// only make room.
class Hatches {
 public:
  /// One way to stow a hatch.
  struct Stowing {
    double lifts = 0;
    std::vector<double> cargo;  // by sort
  };

  Hatches(const Instance& instance, int leg);

  /// One for each cover, and a last for the stacks that have none.
  [[nodiscard]] int size() const { return static_cast<int>(hatches_.size()); }
  /// By sort: the containers that sail.
  [[nodiscard]] std::span<const double> cargo() const { return cargo_; }
  /// The lifts if all that arrives were taken off. A Stowing's count from there, so they may be
  /// negative.
  [[nodiscard]] int lifts_to_clear() const { return lifts_to_clear_; }

  /// By hatch: the stowing whose lifts less its earnings are least. No price may be negative.
  [[nodiscard]] std::vector<Stowing> best_at(std::span<const double> prices);

 private:
  struct CoverUse {
    bool opened = false;  // before the leg, to change its hold
    int next = 0;         // the first port after the leg in which it is opened
  };
  /// A container, or half of a 40 ft.
  struct Cell {
    int sort = 0;
    double share = 0;
    int lifts = 0;
  };
  /// What a lane offers once so much of its arrival is kept.
  struct Room {
    int deadline = 0;                         // the first port in which any of that leaves
    std::array<bool, 2> takes{};              // 20 ft and 40 ft
    std::vector<std::array<int, 2>> fills{};  // counts of low and of high containers
  };
  /// One half of a stack.
  struct Lane {
    std::vector<Cell> arrival{};   // from the bottom, as far as it can be kept
    bool keepable = true;          // all of it
    std::vector<Room> rooms{};     // by the cells kept
    std::vector<double> worths{};  // likewise: their earnings less their lifts
  };
  struct Hatch {
    std::vector<Lane> hold;
    std::vector<Lane> deck;
  };
  /// What a lane may take: cargo from port `first` on, which must be lifted if beyond `deadline`.
  struct Terms {
    int first = 0;
    int deadline = 0;
    std::size_t least_kept = 0;
    std::size_t most_kept = 0;
    bool fills = true;
  };
  struct Offer {
    Cell cell;
    double worth = 0;
  };

  [[nodiscard]] int sort_of(const Box& box) const;
  [[nodiscard]] Lane lane_of(const Instance& instance, const Stack& stack,
                             std::span<const Container> pile,
                             std::span<const Port> deadlines) const;
  void set_prices(std::span<const double> prices);
  [[nodiscard]] CoverUse best_use(const Hatch& hatch) const;
  [[nodiscard]] const Offer& offer(const Room& room, const Terms& terms, int high) const;
  /// These return the earnings less the lifts, and add the cargo to `stowing`, if there is one.
  double stow(const Lane& lane, const Terms& terms, Stowing* stowing) const;
  double stow(const Hatch& hatch, CoverUse use, Stowing* stowing) const;

  int leg_;
  int ports_;
  std::array<Millimetres, 2> heights_{unlimited, unlimited};  // the least of low and of high cargo
  int lifts_to_clear_ = 0;
  std::vector<double> cargo_;
  std::vector<Hatch> hatches_;
  /// The best for a cell: by first port and deadline, and then by length and height.
  std::vector<std::array<Offer, 4>> offers_;
};

}  // namespace restow::vessel
