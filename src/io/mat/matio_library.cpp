#include "io/mat/matio_library.hpp"

#include <dlfcn.h>

#include <stdexcept>
#include <string>

namespace restow {
namespace {

MatioLibrary load_matio() {
  void* library = ::dlopen(RESTOW_MATIO_SONAME, RTLD_LAZY);
  if (library == nullptr) library = ::dlopen(RESTOW_MATIO_PATH, RTLD_LAZY);
  const auto find = [library]<class Function>(Function*& target, const char* name) {
    target = library == nullptr ? nullptr : reinterpret_cast<Function*>(::dlsym(library, name));
    if (target == nullptr) {
      throw std::runtime_error(".mat files need " RESTOW_MATIO_SONAME ", which is not installed");
    }
  };
  MatioLibrary matio{};
  find(matio.open, "Mat_Open");
  find(matio.close, "Mat_Close");
  find(matio.read, "Mat_VarRead");
  find(matio.read_outline, "Mat_VarReadInfo");
  find(matio.release, "Mat_VarFree");

  decltype(&Mat_LogInitFunc) set_log = nullptr;
  find(set_log, "Mat_LogInitFunc");
  set_log("restow", [](int /*level*/, char* /*message*/) {});  // failures show in the results
  return matio;
}

}  // namespace

const MatioLibrary& MatioLibrary::get() {
  static const MatioLibrary matio = load_matio();
  return matio;
}

}  // namespace restow
