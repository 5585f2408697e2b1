#include "cli/process/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

namespace restow::cli {

void prepare_heap() {
#ifdef __GLIBC__
  constexpr int huge_page = 2 << 20;
  constexpr int prepared = 14 * huge_page;  // about the most that glibc will not map by itself
  ::mallopt(M_MMAP_THRESHOLD, prepared + 2 * huge_page);
  ::mallopt(M_TRIM_THRESHOLD, 2 * prepared);
  // The heap grows to hold this block, and the advice stays with the pages once it is freed. It
  // skips a gap first, so as to begin with a whole huge page.
  const auto end = reinterpret_cast<std::uintptr_t>(::sbrk(0));
  ::sbrk(static_cast<std::intptr_t>(-end % huge_page));
  void* const start = ::sbrk(0);
  if (void* volatile block = std::malloc(prepared)) {
    ::madvise(start, prepared, MADV_HUGEPAGE);
    std::free(block);
  }
  // Beyond that, large blocks are mapped, and so go back to the system when they are freed.
  ::mallopt(M_MMAP_THRESHOLD, 10 * huge_page);
#endif
}

}  // namespace restow::cli
