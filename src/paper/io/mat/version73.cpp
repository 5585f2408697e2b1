// Version 7.3 is HDF5 behind a MATLAB header. A matrix is a dataset with its dimensions reversed,
// a cell array is a dataset of references, and an attribute names the class.

#include <algorithm>
#include <array>

#include "paper/io/mat/hdf5_library.hpp"
#include "paper/io/mat/mat_file.hpp"
#include "restow/limits.hpp"

namespace restow {
namespace {

/// Owns one of HDF5's identifiers.
class Handle {
 public:
  Handle(const Hdf5& hdf5, hid_t id) : hdf5_(hdf5), id_(id) {}
  ~Handle() {
    if (id_ >= 0) hdf5_.H5Idec_ref(id_);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  [[nodiscard]] bool valid() const { return id_ >= 0; }
  /// Throws InputError if the call that was to give it failed.
  [[nodiscard]] hid_t get() const {
    if (!valid()) refuse_damaged_mat();
    return id_;
  }

 private:
  const Hdf5& hdf5_;
  hid_t id_;
};

class Version73File : public MatFile {
 public:
  explicit Version73File(std::string_view bytes) : file_(hdf5_, open(bytes)) {
    std::array<char, 128> name{};
    for (hsize_t index = 0;
         hdf5_.H5Lget_name_by_idx(file_.get(), ".", H5_INDEX_NAME, H5_ITER_INC, index, name.data(),
                                  name.size(), H5P_DEFAULT) >= 0;
         ++index) {
      if (name[0] != '#') add_name(name.data());
    }
  }

  MatArray read(const std::string& name, const MatSizeCheck& check) override {
    return read_array(own(hdf5_.H5Oopen(file_.get(), name.c_str(), H5P_DEFAULT)), name, check,
                      false);
  }

 private:
  [[nodiscard]] Handle own(hid_t id) const { return {hdf5_, id}; }

  [[nodiscard]] hid_t open(std::string_view bytes) const {
    constexpr unsigned read_only = 0;  // the header's own name for it calls the library
    const Handle access = own(hdf5_.H5Pcreate(Hdf5::constant("H5P_CLS_FILE_ACCESS_ID_g")));
    hdf5_.H5Pset_fapl_core(access.get(), bytes.size(), false);
    hdf5_.H5Pset_file_image(access.get(), const_cast<char*>(bytes.data()), bytes.size());
    return hdf5_.H5Fopen("/dev/null/in memory", read_only, access.get());  // no such file may exist
  }

  [[nodiscard]] std::string class_of(const Handle& object) const {
    std::array<char, 32> name{};
    const Handle attribute = own(hdf5_.H5Aopen(object.get(), "MATLAB_class", H5P_DEFAULT));
    if (!attribute.valid() || hdf5_.H5Aget_storage_size(attribute.get()) >= name.size()) return "";
    hdf5_.H5Aread(attribute.get(), own(hdf5_.H5Aget_type(attribute.get())).get(), name.data());
    return name.data();
  }

  /// HDF5 unpacks a whole chunk at a time, and would follow a dataset into other files.
  void check_storage(const Handle& dataset) const {
    const Handle storage = own(hdf5_.H5Dget_create_plist(dataset.get()));
    std::array<hsize_t, H5S_MAX_RANK> chunk{};
    const int rank = hdf5_.H5Pget_chunk(storage.get(), H5S_MAX_RANK, chunk.data());
    double size = 1;
    for (int at = 0; at < rank; ++at) size *= static_cast<double>(chunk.at(at));
    if (size > limits::mat_numbers || hdf5_.H5Pget_external_count(storage.get()) != 0)
      refuse_damaged_mat();
  }

  template <class Value>
  [[nodiscard]] std::vector<Value> values_of(const Handle& dataset, std::size_t count,
                                             const char* type) const {
    std::vector<Value> values(count);
    if (count > 0 && hdf5_.H5Dread(dataset.get(), Hdf5::constant(type), H5S_ALL, H5S_ALL,
                                   H5P_DEFAULT, values.data()) < 0)
      refuse_damaged_mat();
    return values;
  }

  [[nodiscard]] MatArray read_array(const Handle& object, const std::string& name,
                                    const MatSizeCheck& check, bool in_cell) const {
    if (hdf5_.H5Iget_type(object.get()) != H5I_DATASET) refuse_as_no_matrix(name, in_cell);
    const std::string kind = class_of(object);
    if (own(hdf5_.H5Aopen(object.get(), "MATLAB_empty", H5P_DEFAULT)).valid())
      return {.is_cell = kind == "cell"};

    std::array<hsize_t, H5S_MAX_RANK> sizes{};
    const int rank = hdf5_.H5Sget_simple_extent_dims(own(hdf5_.H5Dget_space(object.get())).get(),
                                                     sizes.data(), nullptr);
    if (rank < 0) refuse_damaged_mat();
    std::reverse(sizes.begin(), sizes.begin() + rank);
    std::fill(sizes.begin() + rank, sizes.end(), 1);
    if (std::count(sizes.begin() + 2, sizes.end(), 1) < H5S_MAX_RANK - 2) refuse_dimensions(name);
    const H5T_class_t type = hdf5_.H5Tget_class(own(hdf5_.H5Dget_type(object.get())).get());
    MatArray array{sizes[0], sizes[1], type == H5T_REFERENCE};
    check(array, in_cell);
    check_storage(object);

    const std::size_t count = array.rows * array.columns;
    if (array.is_cell && !in_cell) {
      for (const hobj_ref_t& cell : values_of<hobj_ref_t>(object, count, "H5T_STD_REF_OBJ_g")) {
        array.cells.push_back(cell == 0
                                  ? MatArray{}
                                  : read_array(own(hdf5_.H5Rdereference2(object.get(), H5P_DEFAULT,
                                                                         H5R_OBJECT, &cell)),
                                               name, check, true));
      }
    } else if (type == H5T_FLOAT) {
      array.numbers.reserve(count);
      for (const double value : values_of<double>(object, count, "H5T_NATIVE_DOUBLE_g"))
        array.numbers.push_back(whole_mat_number(value, name));
    } else if (type == H5T_INTEGER && (kind.empty() || kind == "logical" || kind == "double" ||
                                       kind.starts_with("int") || kind.starts_with("uint"))) {
      array.numbers = values_of<std::int64_t>(object, count, "H5T_NATIVE_INT64_g");
    } else {
      refuse_as_no_matrix(name, in_cell);
    }
    return array;
  }

  const Hdf5 hdf5_;
  const Handle file_;
};

}  // namespace

std::unique_ptr<MatFile> open_mat_version73(std::string_view bytes) {
  return std::make_unique<Version73File>(bytes);
}

}  // namespace restow
