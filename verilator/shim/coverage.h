// Coverage counts. In a design that was built without them, these do nothing.
#ifndef PIXELPROOF_COVERAGE_H
#define PIXELPROOF_COVERAGE_H

#include "Vtop.h"

#ifdef VL_COVER_INSERT

inline void clear_coverage(VerilatedContext &context) { context.coveragep()->zero(); }

inline void write_coverage(VerilatedContext &context, const char *file) {
  context.coveragep()->forcePerInstance(true);
  context.coveragep()->write(file);
}

// coverage.go puts calls of the rest into the generated code. A simulation has one thread, so a count needs no lock.
__attribute__((always_inline)) inline void pp_count(std::atomic<uint32_t> &count) { ++reinterpret_cast<uint32_t &>(count); }

__attribute__((noinline)) inline void pp_count_bits(std::atomic<uint32_t> *counts, uint64_t bits) {
  for (; bits; bits &= bits - 1) pp_count(counts[__builtin_ctzll(bits)]);
}

// Counts the bits under mask that have changed. counts[0] is that of the lowest.
template <typename Word>
__attribute__((always_inline)) inline void pp_toggles(uint64_t now, Word &before, uint64_t mask, std::atomic<uint32_t> *counts) {
  if (const uint64_t changed = (now ^ before) & mask; VL_UNLIKELY(changed)) {
    before ^= changed;
    pp_count_bits(counts, changed >> __builtin_ctzll(mask));
  }
}

#else

inline void clear_coverage(VerilatedContext &) {}
inline void write_coverage(VerilatedContext &, const char *) {}

#endif
#endif
