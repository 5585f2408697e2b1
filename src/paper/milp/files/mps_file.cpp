#include <array>
#include <numeric>

#include <utility>
#include "paper/milp/files/model_file.hpp"

namespace restow::milp {
namespace {

class MpsWriter {
 public:
  MpsWriter(const LinearModel& model, TextWriter& out)
      : model_(model), out_(out), starts_(model.size() + std::size_t{1}) {}

  void write(std::size_t batch) {
    out_.write("NAME restow FREE\nROWS\n N relocations\n");
    write_constraints();
    out_.write("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
    for (Column first = 0; first < model_.size();) {
      Column end = first + 1;
      while (end < model_.size() && starts_[end + 1] - starts_[first] <= batch) ++end;
      write_columns(std::exchange(first, end), end);
    }
    out_.write(" MARKER 'MARKER' 'INTEND'\nRHS\n");
    for (const auto [constraint, bound] : bounds_)
      out_.write(" rhs ", constraint_name(constraint), " ", bound, "\n");
    out_.write("BOUNDS\n");
    for (Column column = 0; column < model_.size(); ++column) {
      out_.write(model_.fixed(column) ? " FX bounds " : " UP bounds ");
      model_.write_name(column, out_);
      out_.write(" ", model_.upper(column), "\n");
    }
    out_.write("ENDATA\n");
  }

 private:
  struct Entry {
    int constraint;
    int value;
  };

  [[nodiscard]] std::string_view constraint_name(int constraint) const {
    return std::string_view(names_).substr(name_starts_[constraint],
                                           name_starts_[constraint + 1] - name_starts_[constraint]);
  }

  void write_constraints() {
    model_.for_each_constraint([&](const Constraint& constraint) {
      constexpr std::array<std::string_view, 3> senses{" L ", " E ", " G "};
      out_.write(senses.at(static_cast<std::size_t>(constraint.sense)), constraint.name, "\n");
      if (constraint.bound != 0)
        bounds_.push_back({static_cast<int>(name_starts_.size()) - 1, constraint.bound});
      names_ += constraint.name;
      name_starts_.push_back(names_.size());
      for (const Term& term : constraint.terms) ++starts_[term.column + 1];
    });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  }

  void write_columns(Column first, Column end) {
    const std::size_t base = starts_[first];
    std::vector<Entry> entries(starts_[end] - base);
    std::vector<std::size_t> next(starts_.begin() + first, starts_.begin() + end);
    int index = 0;
    model_.for_each_constraint([&](const Constraint& constraint) {
      for (const auto [column, coefficient] : constraint.terms) {
        if (column >= first && column < end)
          entries[next[column - first]++ - base] = {index, coefficient};
      }
      ++index;
    });

    std::string name;
    TextWriter namer([&](std::string_view text) { name = text; });
    for (Column column = first; column < end; ++column) {
      model_.write_name(column, namer);
      namer.flush();
      // A variable in no constraint is declared by its cost, even if that is 0.
      if (model_.cost(column) != 0 || starts_[column] == starts_[column + 1]) {
        out_.write(" ", name, " relocations ", model_.cost(column), "\n");
      }
      for (std::size_t at = starts_[column]; at < starts_[column + 1]; ++at) {
        out_.write(" ", name, " ", constraint_name(entries[at - base].constraint), " ",
                   entries[at - base].value, "\n");
      }
    }
  }

  const LinearModel& model_;
  TextWriter& out_;
  std::vector<std::size_t> starts_;  // of each column's entries, were they all in one list
  std::string names_;                // of the constraints, end to end
  std::vector<std::size_t> name_starts_{0};
  std::vector<Entry> bounds_;
};

}  // namespace

void write_mps(const LinearModel& model, TextWriter& out, std::size_t batch) {
  MpsWriter(model, out).write(batch);
}

}  // namespace restow::milp
