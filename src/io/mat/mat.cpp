#include "io/mat/mat.hpp"

#include <algorithm>
#include <array>

#include "io/mat/format.hpp"
#include "io/mat/variables.hpp"
#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "text/faults.hpp"
#include "text/wording.hpp"

namespace restow {
namespace {

/// Holds the declared sizes of the variables to the limits.
class SizeLimits {
 public:
  void operator()(std::string_view name, bool in_cell, std::uint64_t rows, std::uint64_t columns) {
    if (rows == 0 || columns == 0) return;
    const auto require = [&](bool within, int limit, std::string_view unit) {
      if (within) return;
      throw InputError(past_limit(
          fmt::format("{}{}, of {} by {},", in_cell ? "a cell of " : "", name, rows, columns),
          limit, unit));
    };
    if (!in_cell) {
      const std::uint64_t most = name == "Patios" ? limits::ports - 1 : limits::ports;
      require(rows <= most && columns <= most, limits::ports, "ports");
    } else if (name == "Patios") {
      require(rows <= limits::tiers, limits::tiers, "tiers");
      require(columns <= limits::yard_stacks, limits::yard_stacks, "stacks in a yard");
    } else {
      listed_ += static_cast<double>(rows) * static_cast<double>(columns);
      require(listed_ <= limits::containers, limits::containers, "containers");
    }
  }

 private:
  double listed_ = 0;
};

class MatInstance {
 public:
  explicit MatInstance(std::string_view bytes)
      : variables_(
            read_mat_variables(bytes, std::array{"R", "C", "Patios", "phi", "TT"}, SizeLimits())) {}

  Voyage read() {
    Voyage voyage;
    voyage.ship.tiers = scalar("R", limits::tiers, "tiers");
    voyage.ship.stacks = scalar("C", limits::ship_stacks, "ship stacks");
    const MatArray& yards = cell_array("Patios");
    if (yards.rows > 1 && yards.columns > 1) {
      faults_.stop("Patios is {} by {}; it must be one row or column of yards", yards.rows,
                   yards.columns);
    }
    voyage.ports = ports_ = static_cast<int>(yards.cells.size()) + 1;
    read_bookings();
    for (int port = 0; port < ports_ - 1; ++port)
      voyage.yards.push_back(read_yard(port, yards.cells[port]));
    for (const Booking& booking : bookings_) {
      if (booking.placed) continue;
      faults_.add("phi{{{},{}}} lists container {}, which is not in Patios{{{}}}",
                  booking.origin + 1, booking.destination + 1, booking.id, booking.origin + 1);
    }
    faults_.throw_if_any();
    return voyage;
  }

 private:
  struct Booking {
    std::int64_t id;
    int origin;
    int destination;
    bool placed = false;
  };

  const MatArray& variable(const std::string& name) {
    const auto found = variables_.find(name);
    if (found == variables_.end()) {
      faults_.stop("the variable {} is missing; an instance needs R, C, Patios and phi", name);
    }
    return found->second;
  }

  int scalar(const std::string& name, int limit, std::string_view unit) {
    const std::vector<std::int64_t>& numbers = variable(name).numbers;
    if (numbers.size() != 1 || numbers[0] < 1) faults_.stop("{} must be one positive number", name);
    if (numbers[0] > limit) {
      faults_.stop("{}", past_limit(fmt::format("{} = {}", name, numbers[0]), limit, unit));
    }
    return static_cast<int>(numbers[0]);
  }

  const MatArray& cell_array(const std::string& name) {
    const MatArray& array = variable(name);
    if (!array.is_cell)
      faults_.stop("{} must be a cell array (in SciPy, an array of dtype object)", name);
    return array;
  }

  void read_bookings() {
    const MatArray& phi = cell_array("phi");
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
      for (const std::int64_t id : ids) bookings_.push_back({id, origin, destination});
    }
    if (variables_.contains("TT")) compare_counts(phi, variable("TT"));
    std::ranges::stable_sort(bookings_, {}, &Booking::id);
    for (std::size_t next = 1; next < bookings_.size(); ++next) {
      const Booking& first = bookings_[next - 1];
      const Booking& second = bookings_[next];
      if (first.id != second.id) continue;
      faults_.add("container {} is in both phi{{{},{}}} and phi{{{},{}}}; ids must be unique",
                  first.id, first.origin + 1, first.destination + 1, second.origin + 1,
                  second.destination + 1);
    }
    faults_.throw_if_any();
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

  Yard read_yard(int port, const MatArray& slots) {
    if (slots.numbers.empty()) return {};
    const std::string name = fmt::format("Patios{{{}}}", port + 1);
    Yard yard{.tiers = static_cast<int>(slots.rows)};
    for (std::size_t column = 0; column < slots.columns; ++column) {
      int& size = yard.cargo.stack_sizes.emplace_back();
      for (int tier = 0; tier < yard.tiers; ++tier) {
        const std::size_t row = slots.rows - 1 - tier;
        const std::int64_t id = slots.numbers[column * slots.rows + row];
        if (id == 0) continue;
        const auto complain = [&](std::string_view fault) {
          faults_.add("{}({},{}): container {} {}", name, row + 1, column + 1, id, fault);
        };
        if (size++ < tier) complain("floats above an empty slot; the first row is the top tier");
        const auto booking = std::ranges::lower_bound(bookings_, id, {}, &Booking::id);
        if (booking == bookings_.end() || booking->id != id || booking->origin != port) {
          complain(fmt::format("has no destination; list it in row {} of phi", port + 1));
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

  std::map<std::string, MatArray> variables_;
  int ports_ = 0;
  std::vector<Booking> bookings_;  // by id
  Faults faults_;
};

}  // namespace

bool looks_like_mat(std::string_view bytes) {
  return read_mat_header(bytes) || bytes.starts_with("MATLAB 5.0 MAT-file") ||
         bytes.starts_with("MATLAB 7.3 MAT-file");
}

Voyage parse_mat(std::string_view bytes) {
  return MatInstance(bytes).read();
}

}  // namespace restow
