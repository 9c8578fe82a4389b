// Included ahead of every C++ file, Verilator's runtime too. Left alone, the runtime prints to standard
// output and ends the process at $stop or a second $finish.
#ifndef PIXELPROOF_HOOKS_H
#define PIXELPROOF_HOOKS_H

#include <cstdarg>

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_NO_LEGACY
#define VL_TIME_CONTEXT
#define VL_PRINTF pp_printf
#define VL_VPRINTF pp_vprintf

int pp_printf(const char *format, ...);
int pp_vprintf(const char *format, va_list args);

#endif
