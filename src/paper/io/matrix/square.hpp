#pragma once

#include "paper/io/matrix/grid.hpp"
#include "restow/io.hpp"

namespace restow {

/// Whether there is reason to think that the grid is meant as a transport matrix, even a faulty
/// one, and is not some other table of numbers.
[[nodiscard]] bool is_meant_as_matrix(const MatrixGrid& grid);

/// Nothing goes to the first port, so many matrices have no column for it; and a pivot table only
/// has the rows and columns that have cargo, in the order of the alphabet. Gives such a grid a
/// column for every port in calling order, and sets `ports` in any grid.
void make_square(MatrixGrid& grid, const ReadOptions& options);

}  // namespace restow
