#pragma once

// What a ship's stability booklet holds, and how the ship floats on one leg. docs/seaworthy.md has
// the formulas. All is in tonnes and metres, and x grows forward.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace restow::vessel {

/// Metres along the ship (x), across it (y) and up from the keel (z).
using Point = std::array<double, 3>;

struct Window {
  double low = 0;
  double high = 0;

  bool operator==(const Window&) const = default;
};

/// How the hull floats at one displacement. All rows of a table give the same members.
struct HydrostaticRow {
  double displacement = 0;
  double km = 0;  ///< The metacentre above the keel.
  std::optional<double> draught{};
  std::optional<double> lcb{};  ///< The centre of buoyancy along the ship.
  std::optional<double> mct{};  ///< The tonne-metres that change the trim by a centimetre.
  /// For the centre of gravity, from the row before up to this one.
  std::optional<Window> x{};

  bool operator==(const HydrostaticRow&) const = default;
};

struct Tank {
  struct Share {
    int frame = 0;
    double share = 1;

    bool operator==(const Share&) const = default;
  };

  std::string name{};
  double capacity = 0;
  double x = 0;
  double y = 0;
  std::array<double, 2> z{};    ///< When empty, and when full.
  double free_surface = 0;      ///< Tonne-metres, while it is neither.
  std::vector<Share> frames{};  ///< Those that bear it. None: the nearest.

  bool operator==(const Tank&) const = default;
};

/// A place along the hull where its stress is judged, with the length of ship that is nearest.
struct Frame {
  double x = 0;
  double weight = 0;               ///< Its share of the light ship.
  std::vector<double> buoyancy{};  ///< For each hydrostatic row.
  std::optional<Window> shear{};
  std::optional<Window> bending{};  ///< Tonne-metres, hogging positive.

  bool operator==(const Frame&) const = default;
};

struct Stability {
  std::vector<HydrostaticRow> hydrostatics{};  ///< By rising displacement. None: there is no data.
  std::vector<Tank> tanks{};
  std::vector<Frame> frames{};  ///< From fore to aft.
  // The limits.
  std::optional<Window> gm{};
  std::optional<Window> y{};
  std::optional<Window> trim{};  ///< Positive by the stern.
  std::optional<Window> draught{};

  [[nodiscard]] bool given() const { return !hydrostatics.empty(); }
  bool operator==(const Stability&) const = default;
};

/// `x` and `y` are those of the centre of gravity, which stand for the trim and the list.
enum class Limit : std::uint8_t { displacement, draught, trim, x, y, gm, shear, bending };

/// As it is spelled above.
[[nodiscard]] std::string_view to_string(Limit limit);

/// One figure of the ship beside its limit.
struct Reading {
  Limit limit{};
  double value = 0;
  Window window{};  ///< Endless where the vessel sets none.
  int frame = -1;   ///< Of shear and bending.

  /// How far the value is outside the window, or 0.
  [[nodiscard]] double excess() const;
  /// The excess that is still within the limit.
  [[nodiscard]] double tolerance() const;
  [[nodiscard]] bool holds() const { return excess() <= tolerance(); }
};

/// The ship as it sails, with its ballast. A displacement outside the table has no further figures.
struct Condition {
  double displacement = 0;
  double ballast = 0;
  Point centre{};
  std::optional<double> draught{};
  std::optional<double> trim{};
  std::optional<double> gm{};
  std::optional<double> list{};  ///< Degrees towards greater y. Absent unless GM is above 0.
  std::vector<double> shear{};   ///< By frame.
  std::vector<double> bending{};
  /// The greatest share of its limit that each reaches at any frame.
  std::optional<double> shear_share{};
  std::optional<double> bending_share{};
  bool judged = true;
  std::vector<Reading> passed{};  ///< The limits that do not hold, if the leg is judged.
};

}  // namespace restow::vessel
