#include "paper/io/mat/hdf5_library.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <stdexcept>

namespace restow {
namespace {

std::mutex one_at_a_time;

void* loaded(void* address) {
  if (address != nullptr) return address;
  throw std::runtime_error(fmt::format(".mat files of version 7.3 need " RESTOW_HDF5_SONAME
                                       ", which cannot be loaded: {}",
                                       ::dlerror()));
}

void* load_library() {
  void* library = ::dlopen(RESTOW_HDF5_PATH, RTLD_LAZY);
  return loaded(library != nullptr ? library : ::dlopen(RESTOW_HDF5_SONAME, RTLD_LAZY));
}

}  // namespace

void* Hdf5::symbol(const char* name) {
  static void* const library = load_library();
  return loaded(::dlsym(library, name));
}

Hdf5::Hdf5() : lock_(one_at_a_time) {
  H5open();
  H5Eget_auto2(H5E_DEFAULT, &host_printer_, &host_data_);
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
}

Hdf5::~Hdf5() {
  H5Eset_auto2(H5E_DEFAULT, host_printer_, host_data_);
}

}  // namespace restow
