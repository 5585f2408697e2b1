#pragma once

#include <hdf5.h>

#include <mutex>

namespace restow {

/// The functions of HDF5 that restow calls, under their own names.
///
/// The library is loaded on first use, not at start-up: it brings in some forty other shared
/// libraries, which take longer to load than HR1 takes on any other kind of file.
class Hdf5 {
 public:
  /// Throws std::runtime_error if the library cannot be loaded. While this exists, no other one
  /// does, since HDF5 is not built for threads everywhere; and HDF5 prints nothing.
  Hdf5();
  ~Hdf5();
  Hdf5(const Hdf5&) = delete;
  Hdf5& operator=(const Hdf5&) = delete;

  /// The address of a function or variable of the library.
  static void* symbol(const char* name);

#define RESTOW_HDF5_FUNCTION(name) \
  decltype(&::name) const name = reinterpret_cast<decltype(&::name)>(symbol(#name))
  RESTOW_HDF5_FUNCTION(H5open);
  RESTOW_HDF5_FUNCTION(H5Eget_auto2);
  RESTOW_HDF5_FUNCTION(H5Eset_auto2);
  RESTOW_HDF5_FUNCTION(H5Idec_ref);
  RESTOW_HDF5_FUNCTION(H5Iget_type);
  RESTOW_HDF5_FUNCTION(H5Pcreate);
  RESTOW_HDF5_FUNCTION(H5Pset_fapl_core);
  RESTOW_HDF5_FUNCTION(H5Pset_file_image);
  RESTOW_HDF5_FUNCTION(H5Pget_chunk);
  RESTOW_HDF5_FUNCTION(H5Pget_external_count);
  RESTOW_HDF5_FUNCTION(H5Fopen);
  RESTOW_HDF5_FUNCTION(H5Lget_name_by_idx);
  RESTOW_HDF5_FUNCTION(H5Oopen);
  RESTOW_HDF5_FUNCTION(H5Rdereference2);
  RESTOW_HDF5_FUNCTION(H5Aopen);
  RESTOW_HDF5_FUNCTION(H5Aget_type);
  RESTOW_HDF5_FUNCTION(H5Aget_storage_size);
  RESTOW_HDF5_FUNCTION(H5Aread);
  RESTOW_HDF5_FUNCTION(H5Dget_space);
  RESTOW_HDF5_FUNCTION(H5Dget_type);
  RESTOW_HDF5_FUNCTION(H5Dget_create_plist);
  RESTOW_HDF5_FUNCTION(H5Dread);
  RESTOW_HDF5_FUNCTION(H5Sget_simple_extent_dims);
  RESTOW_HDF5_FUNCTION(H5Tget_class);
#undef RESTOW_HDF5_FUNCTION

  /// One of the library's constants, such as "H5T_NATIVE_DOUBLE_g".
  static hid_t constant(const char* name) { return *static_cast<hid_t*>(symbol(name)); }

 private:
  std::unique_lock<std::mutex> lock_;
  H5E_auto2_t host_printer_ = nullptr;  // put back at the end
  void* host_data_ = nullptr;
};

}  // namespace restow
