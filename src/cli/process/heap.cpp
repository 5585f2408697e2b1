#include "cli/process/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace restow::cli {

void prepare_heap() {
#ifdef __GLIBC__
  constexpr int huge_page = 2 << 20;
  constexpr int prepared = 14 * huge_page;  // about the most that glibc will not map by itself
  ::mallopt(M_MMAP_THRESHOLD, prepared + 2 * huge_page);
  ::mallopt(M_TRIM_THRESHOLD, 2 * prepared);
  // The heap grows to hold this block, and the advice stays with the pages once it is freed. The
  // block's own header is written before that, so it is put just short of a huge page.
  constexpr std::uintptr_t header = 64;
  const auto end = reinterpret_cast<std::uintptr_t>(::sbrk(0));
  ::sbrk(static_cast<std::intptr_t>((-end - header) % huge_page));
  char* const start = static_cast<char*>(::sbrk(0)) + header;
  if (void* volatile block = std::malloc(prepared)) {
    ::madvise(start, prepared, MADV_HUGEPAGE);
    std::free(block);
  }
  // Beyond that, large blocks are mapped, and so go back to the system when they are freed.
  ::mallopt(M_MMAP_THRESHOLD, 10 * huge_page);
#endif
}

}  // namespace restow::cli

// The sanitizers have their own, and only GCC says plainly whether they are in use.
#if defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)

/// Blocks beyond the prepared heap get huge pages too. The library's `delete` frees them.
[[gnu::noinline]] void* operator new(std::size_t size) {
  constexpr std::size_t large = 1 << 20;
  void* const block = std::malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  if (size >= large) {
    const std::size_t skipped = reinterpret_cast<std::uintptr_t>(block) % ::getpagesize();
    ::madvise(static_cast<char*>(block) - skipped, size + skipped, MADV_HUGEPAGE);
  }
  return block;
}

#endif
