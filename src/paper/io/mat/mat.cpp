#include "paper/io/mat/mat.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "paper/io/mat/variables.hpp"
#include "restow/limits.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

class MatInstance {
 public:
  explicit MatInstance(std::string_view bytes) : variables_(bytes) {}

  Voyage read() {
    Voyage voyage{.ship = read_ship()};
    const std::optional<Variable> yards = variables_.find({"Patios", "patio"}, Cells::of_stacks);
    if (!yards) variables_.refuse_as_missing("Patios");
    require_cells(*yards);
    if (yards->rows > 1 && yards->columns > 1) {
      faults_.stop("{} is {} by {}; it must be one row or column of yards", yards->name,
                   yards->rows, yards->columns);
    }
    voyage.ports = ports_ = static_cast<int>(yards->cells.size()) + 1;
    if (ports_ > limits::ports)
      faults_.stop("{}", past_limit(fmt::format("{}, with {} yards,", yards->name, ports_ - 1),
                                    limits::ports, "ports"));
    read_bookings();
    for (int port = 0; port < ports_ - 1; ++port) voyage.yards.push_back(read_yard(port, *yards));
    for (const Booking& booking : bookings_) {
      if (booking.placed) continue;
      faults_.add("{} lists container {}, which is not in {}{}", source_of(booking), booking.id,
                  yards->name,
                  booking.origin == any_port ? "" : fmt::format("{{{}}}", booking.origin + 1));
    }
    faults_.throw_if_any();
    return voyage;
  }

 private:
  using Variable = MatVariables::Variable;
  using Cells = MatVariables::Cells;
  static constexpr int any_port = -1;

  struct Booking {
    std::int64_t id;
    int origin;
    int destination;
    bool placed = false;
  };

  static std::string source_of(const Booking& booking) {
    return booking.origin == any_port
               ? "porto"
               : fmt::format("phi{{{},{}}}", booking.origin + 1, booking.destination + 1);
  }

  /// 0 if the file does not have it.
  int scalar(std::string_view name, int limit, std::string_view unit) {
    const std::optional<Variable> variable = variables_.find({name});
    if (!variable) return 0;
    const std::vector<std::int64_t>& numbers = variable->numbers;
    if (numbers.size() != 1 || numbers[0] < 1) faults_.stop("{} must be one positive number", name);
    if (numbers[0] > limit) {
      faults_.stop("{}", past_limit(fmt::format("{} = {}", name, numbers[0]), limit, unit));
    }
    return static_cast<int>(numbers[0]);
  }

  void require_cells(const Variable& variable) {
    if (!variable.is_cell)
      faults_.stop("{} must be a cell array (in SciPy, an array of dtype object)", variable.name);
  }

  /// R and C; or Navio, the ship's empty slots, as one matrix or a cell for each bay.
  Ship read_ship() {
    Ship ship{scalar("C", limits::ship_stacks, "ship stacks"), scalar("R", limits::tiers, "tiers")};
    const auto slots = ship.stacks > 0 && ship.tiers > 0
                           ? std::nullopt
                           : variables_.find({"Navio"}, Cells::of_stacks);
    if (!slots) return ship;
    ship = {};
    const MatArray& whole = *slots;
    for (const MatArray& bay : whole.is_cell ? std::span(whole.cells) : std::span(&whole, 1)) {
      if (std::ranges::any_of(bay.numbers, [](std::int64_t id) { return id != 0; }))
        faults_.stop("{} is not all zeros; give cargo that is aboard in a load list or in JSON",
                     slots->name);
      ship.ceiling.insert(ship.ceiling.end(), bay.numbers.empty() ? 0 : bay.columns,
                          static_cast<int>(bay.rows));
      if (slots->is_cell) ship.rows = std::max(ship.rows, static_cast<int>(bay.columns));
    }
    if (ship.ceiling.empty()) return {};
    ship.stacks = static_cast<int>(ship.ceiling.size());
    ship.tiers = std::ranges::max(ship.ceiling);
    if (std::ranges::min(ship.ceiling) == ship.tiers) ship.ceiling.clear();
    return ship;
  }

  void book(std::int64_t id, int origin, std::int64_t destination) {
    if (std::ssize(bookings_) == limits::containers)
      faults_.stop("{}", past_limit("the cargo", limits::containers, "containers"));
    bookings_.push_back({id, origin, static_cast<int>(destination)});
  }

  void read_bookings() {
    if (const auto phi = variables_.find({"phi"})) {
      read_phi(*phi);
    } else if (const auto porto = variables_.find({"porto"})) {
      read_porto(*porto);
    } else {
      variables_.refuse_as_missing("phi");
    }
    std::ranges::stable_sort(bookings_, {}, &Booking::id);
    for (std::size_t next = 1; next < bookings_.size(); ++next) {
      if (bookings_[next - 1].id != bookings_[next].id) continue;
      const std::string first = source_of(bookings_[next - 1]);
      const std::string second = source_of(bookings_[next]);
      faults_.add(
          "container {} is {}; ids must be unique", bookings_[next].id,
          first == second ? "twice in " + first : fmt::format("in both {} and {}", first, second));
    }
    faults_.throw_if_any();
  }

  void read_porto(const Variable& porto) {
    if (porto.is_cell || porto.rows != 2)
      faults_.stop("porto must have two rows: destinations over ids");
    for (std::size_t column = 0; column < porto.columns; ++column) {
      const std::int64_t port = porto.numbers[2 * column];
      if (port < 2 || port > ports_)
        faults_.stop("porto(1,{}) is {}; a destination must be from 2 to {}", column + 1, port,
                     ports_);
      book(porto.numbers[2 * column + 1], any_port, port - 1);
    }
  }

  void read_phi(const Variable& phi) {
    require_cells(phi);
    for (std::size_t cell = 0; cell < phi.cells.size(); ++cell) {
      const auto origin = static_cast<int>(cell % phi.rows);
      const auto destination = static_cast<int>(cell / phi.rows);
      const std::vector<std::int64_t>& ids = phi.cells[cell].numbers;
      if (!ids.empty() && (destination <= origin || destination >= ports_)) {
        faults_.stop(
            "phi{{{},{}}} lists containers, but a destination must be after its origin and at most "
            "{}",
            origin + 1, destination + 1, ports_);
      }
      for (const std::int64_t id : ids) book(id, origin, destination);
    }
    if (const auto counts = variables_.find({"TT"})) compare_counts(phi, *counts);
  }

  void compare_counts(const MatArray& phi, const MatArray& counts) {
    if (counts.is_cell) faults_.stop("TT must be a matrix of counts, not a cell array");
    for (std::size_t origin = 0; std::cmp_less(origin, ports_); ++origin) {
      for (std::size_t to = 0; std::cmp_less(to, ports_); ++to) {
        const bool listed = origin < phi.rows && to < phi.columns;
        const bool tallied = origin < counts.rows && to < counts.columns;
        const std::int64_t real =
            listed ? std::ssize(phi.cells[to * phi.rows + origin].numbers) : 0;
        const std::int64_t stated = tallied ? counts.numbers[to * counts.rows + origin] : 0;
        if (real == stated) continue;
        faults_.add("TT({},{}) is {}, but phi{{{},{}}} lists {}; make them agree", origin + 1,
                    to + 1, stated, origin + 1, to + 1, counted(real, "container"));
      }
    }
  }

  Yard read_yard(int port, const Variable& yards) {
    const MatArray& slots = yards.cells[port];
    if (slots.numbers.empty()) return {};
    Yard yard{.tiers = static_cast<int>(slots.rows)};
    for (std::size_t column = 0; column < slots.columns; ++column) {
      int& size = yard.cargo.stack_sizes.emplace_back();
      for (int tier = 0; tier < yard.tiers; ++tier) {
        const std::size_t row = slots.rows - 1 - tier;
        const std::int64_t id = slots.numbers[column * slots.rows + row];
        if (id == 0) continue;
        const auto complain = [&](std::string_view fault) {
          faults_.add("{}{{{}}}({},{}): container {} {}", yards.name, port + 1, row + 1, column + 1,
                      id, fault);
        };
        if (size++ < tier) complain("floats above an empty slot; the first row is the top tier");
        const auto booking = std::ranges::lower_bound(bookings_, id, {}, &Booking::id);
        if (booking == bookings_.end() || booking->id != id ||
            (booking->origin != port && booking->origin != any_port)) {
          complain(
              fmt::format("has no destination; list it in row {} of phi, or in porto", port + 1));
        } else if (std::exchange(booking->placed, true)) {
          complain("appears twice; ids must be unique");
        } else {
          yard.cargo.destinations.push_back(static_cast<Port>(booking->destination));
          yard.cargo.ids.push_back(std::to_string(id));
        }
      }
    }
    return yard;
  }

  MatVariables variables_;
  int ports_ = 0;
  std::vector<Booking> bookings_;  // by id
  Faults faults_;
};

}  // namespace

Voyage parse_mat(std::string_view bytes) {
  return MatInstance(bytes).read();
}

}  // namespace restow
