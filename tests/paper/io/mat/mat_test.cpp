#include <matio.h>

#include <array>

#include "restow/io.hpp"
#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

struct Matrix {
  std::size_t rows = 0;
  std::vector<double> values{};  // column by column
};

/// A small instance in the authors' layout, for tests to change and save.
struct MatFile {
  std::vector<Matrix> yards{{2, {11, 12, 0, 13}}, {1, {21}}};
  std::vector<Matrix> phi{{}, {}, {1, {12}}, {}, {1, {11, 13}}, {1, {21}}};
  Matrix counts{2, {0, 0, 1, 0, 2, 1}};
  Matrix tiers{1, {3}};
  mat_ft version = MAT_FT_MAT5;
  matio_compression compression = MAT_COMPRESSION_NONE;
  Sandbox sandbox;

  static matvar_t* variable(const char* name, Matrix matrix) {
    std::array dims{matrix.rows, matrix.rows == 0 ? 0 : matrix.values.size() / matrix.rows};
    return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, dims.data(), matrix.values.data(), 0);
  }

  static matvar_t* cell_array(const char* name, std::size_t rows,
                              const std::vector<Matrix>& cells) {
    std::array dims{rows, cells.size() / rows};
    matvar_t* array = Mat_VarCreate(name, MAT_C_CELL, MAT_T_CELL, 2, dims.data(), nullptr, 0);
    for (int at = 0; at < std::ssize(cells); ++at)
      Mat_VarSetCell(array, at, variable(nullptr, cells[at]));
    return array;
  }

  Instance load() const {
    mat_t* file = Mat_CreateVer(sandbox.path("small.mat").c_str(), nullptr, version);
    for (matvar_t* each : {variable("R", tiers), variable("C", {1, {2}}), variable("TT", counts),
                           cell_array("Patios", 1, yards), cell_array("phi", 2, phi)}) {
      Mat_VarWrite(file, each, compression);
      Mat_VarFree(each);
    }
    Mat_Close(file);
    return read_instance(sandbox.path("small.mat"));
  }

  std::string load_error() const {
    return refusal([&] { load(); });
  }
};

TEST_CASE_FIXTURE(MatFile, "a .mat file has its first row on top and keeps its ids") {
  SUBCASE("v6") {}
  SUBCASE("v7") {
    compression = MAT_COMPRESSION_ZLIB;
  }
  SUBCASE("v7.3") {
    version = MAT_FT_MAT73;
  }
  CHECK(load().voyage() ==
        Voyage{.name = "small",
               .ports = 3,
               .ship = {2, 3},
               .yards = {{2, {{1, 2, 2}, {2, 1}, {"12", "11", "13"}}}, {1, {{2}, {1}, {"21"}}}}});
}

TEST_CASE_FIXTURE(MatFile, "a .mat file whose variables disagree is refused") {
  SUBCASE("counts") {
    counts.values[2] = 4;
    CHECK(load_error() == Has("TT(1,2) is 4, but phi{1,2} lists 1 container"));
  }
  SUBCASE("floating") {
    yards[0].values = {11, 12, 13, 0};
    CHECK(load_error() == Has("Patios{1}(1,2): container 13 floats"));
  }
  SUBCASE("unlisted") {
    yards[1].values = {22};
    CHECK(load_error() == Has("container 22 has no destination"));
    CHECK(load_error() == Has("lists container 21, which is not in Patios{2}"));
  }
  SUBCASE("fraction") {
    tiers.values = {2.5};
    CHECK(load_error() == Has("R holds 2.5"));
  }
}

}  // namespace
}  // namespace restow::test
