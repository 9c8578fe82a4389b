// Included ahead of every C++ file, Verilator's runtime too. Left alone, the runtime prints to standard
// output and ends the process at $stop or a second $finish.
#ifndef PIXELPROOF_HOOKS_H
#define PIXELPROOF_HOOKS_H

#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <functional>

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_NO_LEGACY
#define VL_TIME_CONTEXT
#define VL_PRINTF pp_printf
#define VL_VPRINTF pp_vprintf

int pp_printf(const char *format, ...);
int pp_vprintf(const char *format, va_list args);

// The runtime opens a design's files with std::fopen. The caller's name tells a memory file from any other.
FILE *pp_fopen(const char *name, const char *mode, const char *caller);
namespace std {
using ::pp_fopen;
}
#define fopen(name, mode) pp_fopen(name, mode, __func__)

// instrument.go puts calls of these into the generated code.
void pp_after_initial_blocks(std::function<void()> settle);
void pp_unknown(void *variable, size_t size, uint64_t with_zeros, uint64_t with_ones);

#endif
