// COIN-OR calls two routines of LAPACK. Loading that, with BLAS and the Fortran runtime, would take
// a tenth of a quick command's time, so these stand in for them and load it when it is first
// needed.

#include <dlfcn.h>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace {

template <class Function>
Function* routine(const char* name) {
  void* address = ::dlsym(RTLD_NEXT, name);
  if (address == nullptr) {
    if (void* const library = ::dlopen("liblapack.so.3", RTLD_LAZY))
      address = ::dlsym(library, name);
  }
  if (address == nullptr)
    throw std::runtime_error(std::string("LAPACK cannot be loaded: ") + ::dlerror());
  return reinterpret_cast<Function*>(address);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): these are Fortran's names
extern "C" void dgetrf_(int* rows, int* columns, double* matrix, int* stride, int* pivots,
                        int* status) {
  static auto* const factorise = routine<decltype(dgetrf_)>("dgetrf_");
  factorise(rows, columns, matrix, stride, pivots, status);
}

extern "C" void dgetrs_(char* transposed, int* rows, int* count, double* factors, int* stride,
                        int* pivots, double* sides, int* side_stride, int* status,
                        std::size_t letters) {
  static auto* const solve = routine<decltype(dgetrs_)>("dgetrs_");
  solve(transposed, rows, count, factors, stride, pivots, sides, side_stride, status, letters);
}
// NOLINTEND(readability-identifier-naming)
