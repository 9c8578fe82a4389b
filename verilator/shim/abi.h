// What the Go side and a design's library agree on. Both compile this file.
#ifndef PIXELPROOF_ABI_H
#define PIXELPROOF_ABI_H

#include <stddef.h>
#include <stdint.h>

// These two have the layout of Hold and Change in Go.
typedef struct {
  uint64_t pins;
  int64_t cycles;
} pp_hold;

typedef struct {
  int64_t half;
  uint64_t pins;
} pp_change;

enum { PP_RUNNING, PP_FINISH, PP_STOP, PP_FATAL, PP_HOST };

// The state of a simulation after a call. Its strings last until the simulation is destroyed.
typedef struct {
  int64_t cycle;
  int fault, line;
  const char *file, *message;
  const char *printed;  // what the design printed last
  size_t holds, changes;  // how many play finished, and wrote
  int event;
  int levels_changed;  // play stopped because they did
  uint64_t levels;
} pp_status;

// How a design uses a file, and what the text is that it gets for the file's name.
enum { PP_READ_MEMORY, PP_READ, PP_WRITE };
enum { PP_PATH, PP_CONTENTS, PP_REFUSAL };

typedef struct {
  int seed, ones, quiet;
  int64_t assert_from, trace_from;
  const char *trace_file;
  // If set, find_file is asked for each file that the design opens. The caller frees the text.
  int (*find_file)(uintptr_t files, char *name, int use, char **text);
  uintptr_t files;
} pp_options;

typedef struct {
  // Returns a simulation even if it faults at once.
  pp_status *(*create)(const pp_options *);
  void *(*port)(pp_status *, int index);
  void (*load)(pp_status *, int64_t top, int64_t left, int64_t width, const uint32_t *words, size_t count);
  void (*settle)(pp_status *);
  void (*step)(pp_status *, int64_t cycles);
  // Stops early at an event or when changes is full, and takes what it played off that hold.
  void (*play)(pp_status *, pp_hold *holds, size_t count, pp_change *changes, size_t room, uint64_t until);
  void (*finish)(pp_status *);
  void (*destroy)(pp_status *);
  void (*cover)(pp_status *, const char *file);
} pp_api;

#endif
