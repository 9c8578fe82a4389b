// Steps one Verilated design. pins.h, written for each design, names its ports.
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <vector>

#include "Vtop.h"
#include "abi.h"
#include "coverage.h"
#include "trace.h"
#include "unknowns.h"

// Where Verilator's internals are known, the design's root is used directly. The public class
// reaches each port through a pointer, and its bookkeeping costs as much as a small design.
#define PP_DIRECT (VERILATOR_VERSION_INTEGER == 5006000 && !VM_TRACE)
#if PP_DIRECT
#include "Vtop___024root.h"
using Ports = Vtop___024root;
static inline Ports &ports_of(Vtop &top) { return *top.rootp; }
#else
using Ports = Vtop;
static inline Ports &ports_of(Vtop &top) { return top; }
#endif

#include "pins.h"

namespace {

// Verilator is told that time is in nanoseconds.
constexpr uint64_t kHalfCycleNs = 5;

// The cycles of the power-up with the reset active, and then released. A divider by 2, 3, 4, 6, 8, 12 or 16 is
// left in the phase that it started with.
constexpr int kPowerUpActive = 16, kPowerUpReleased = 32;

// Logic that follows from an X alone is evaluated only when the design is settled, which is done this often.
constexpr int64_t kSettleCycles = 256;

// What Verilator gives a variable with no initial value.
enum { kZeros, kOnes, kRandom };

struct Fault {
  int kind;
  std::string file;
  int line;
  std::string message;
};

struct Plane {
  uint64_t top = 0, left = 0, width = 0, height = 0;
  std::vector<uint32_t> words;

  uint32_t at(uint64_t row, uint64_t column) const {
    const uint64_t y = row - top, x = column - left;
    return y < height && x < width ? words[y * width + x] : 0;
  }
};

struct Sim : pp_status {
  VerilatedContext context;
  std::unique_ptr<Vtop> top;
  std::unique_ptr<Trace> trace;
  Fault stopped;
  std::string last_print;
  uint64_t watched = 0;
  bool begun = false, has_watched = false, has_levels = false;
  int64_t assert_from = 0, trace_from = 0;  // in half cycles
  Plane plane;
  pp_options options{};
  bool powered = false, finds_files = false;
  std::string memory_file;  // the one that is being read
  Unknowns unknowns;
  std::function<void()> settle_all = [] {};  // evaluates all logic that has no clock

  Sim() : pp_status{} {}

  // Assertions count in initial blocks, and then not until their first cycle.
  void hold_assertions() { context.assertOn(options.assert_from <= 0 || (!kHasReset && options.assert_from <= cycle)); }

  // Only the public call initialises the design.
  void evaluate(Ports &ports) {
#if PP_DIRECT
    if (VL_LIKELY(begun)) return Vtop___024root___eval(&ports);
#endif
    top->eval();
    if (VL_UNLIKELY(!begun)) hold_assertions();
    begun = true;
  }

  // An asynchronous reset acts at its edge, and a reset that is active from the start has none. So with the
  // first cycle's inputs, the design gets a reset and its release beforehand. It all happens at time 0.
  void power_up(Ports &ports) {
    powered = true;
    cycle = 1;  // for a fault
    for (const int cycles : {kPowerUpActive, kPowerUpReleased}) {
      for (int i = 0; i < cycles; ++i) {
        for (const bool high : {false, true}) {
          set_clock(ports, high);
          evaluate(ports);
        }
        serve(ports, plane);
      }
      invert_reset(ports);
    }
    cycle = 0;
  }

  __attribute__((always_inline)) void eval(Ports &ports, int64_t half, bool high) {
    context.time(half * kHalfCycleNs);
    set_clock(ports, high);
    const bool first_to_count = !high && VL_UNLIKELY(half == assert_from);
    if (first_to_count) {
      context.assertOn(true);
      clear_coverage(context);
    }
    if (kStrict && !high) unknowns.stir();
    evaluate(ports);
    // An assertion on constants is evaluated only when the design is settled.
    if (kStrict && VL_UNLIKELY(first_to_count || (half % (2 * kSettleCycles) == 0 && !unknowns.empty()))) settle_all();
    if (VM_TRACE && trace && half >= trace_from) trace->dump(half * kHalfCycleNs);
    if (high) serve(ports, plane);
  }
};

thread_local Sim *current;

// Runs part of a simulation, and keeps its fault if it has one. Goroutines move between threads, so
// the thread's notion of the current simulation is set on every entry.
template <typename Body>
void enter(pp_status *status, Body body) {
  Sim &sim = *static_cast<Sim *>(status);
  current = &sim;
  Verilated::threadContextp(&sim.context);
  try {
    body(sim);
    return;
  } catch (const Fault &fault) {
    if (sim.fault == PP_RUNNING) sim.stopped = fault;
  } catch (const std::exception &error) {
    sim.stopped = {PP_HOST, "", 0, error.what()};
  }
  sim.fault = sim.stopped.kind;
  sim.line = sim.stopped.line;
  sim.file = sim.stopped.file.c_str();
  sim.message = sim.stopped.message.c_str();
  sim.printed = sim.last_print.c_str();
}

// The runtime's random state and its list of open traces are shared by all simulations of a design.
std::mutex shared_state;

pp_status *create(const pp_options *o) {
  const std::lock_guard<std::mutex> lock(shared_state);
  pp_status *status = new Sim;
  enter(status, [&](Sim &sim) {
    sim.context.threads(1);
    sim.context.commandArgs(0, static_cast<const char **>(nullptr));
    sim.options = *o;
    sim.context.randReset(o->seed ? kRandom : o->ones ? kOnes : kZeros);
    sim.context.randSeed(o->seed ? o->seed : 1);
    sim.unknowns.start(o->seed, o->ones);
    sim.context.assertOn(true);
    sim.assert_from = 2 * o->assert_from - 1;
    sim.trace_from = 2 * o->trace_from - 1;
    sim.context.traceEverOn(VM_TRACE);
    sim.top = std::make_unique<Vtop>(&sim.context, "");
    if (*o->trace_file) sim.trace = std::make_unique<Trace>(*sim.top, o->trace_file);
    sim.finds_files = o->find_file != nullptr;  // not while the trace opens its own
  });
  return status;
}

void *port(pp_status *status, int index) { return port_address(*static_cast<Sim *>(status)->top, index); }

void load(pp_status *status, int64_t top, int64_t left, int64_t width, const uint32_t *words, size_t count) {
  enter(status, [&](Sim &sim) {
    sim.plane.top = top;
    sim.plane.left = left;
    sim.plane.width = width;
    sim.plane.height = width ? count / width : 0;
    sim.plane.words.assign(words, words + count);
    serve(ports_of(*sim.top), sim.plane);
  });
}

void settle(pp_status *status) {
  enter(status, [](Sim &sim) { sim.top->eval(); });
}

void step(pp_status *status, int64_t cycles) {
  enter(status, [&](Sim &sim) {
    if (kHasReset && !sim.powered) sim.power_up(ports_of(*sim.top));
    while (cycles-- > 0) {
      const int64_t cycle = ++sim.cycle;
      sim.eval(ports_of(*sim.top), 2 * cycle - 1, false);
      sim.eval(ports_of(*sim.top), 2 * cycle, true);
    }
  });
}

// The loop keeps its state in locals, which the design's stores cannot alias.
void play_holds(Sim &sim, pp_hold *holds, size_t count, pp_change *changes, size_t room, uint64_t until) {
  Ports &top = ports_of(*sim.top);
  uint64_t toggled = 0, watched = sim.watched;
  size_t written = 0;
  bool full = false;
  for (sim.holds = 0; sim.holds < count; ++sim.holds) {
    pp_hold &hold = holds[sim.holds];
    if (hold.cycles > 0 && !full) drive(top, hold.pins);
    if (kHasReset && VL_UNLIKELY(!sim.powered) && hold.cycles > 0) sim.power_up(top);
    int64_t half = 2 * sim.cycle;
    const int64_t last = half + 2 * hold.cycles;
    while (half < last && !full) {
      sim.cycle = half / 2 + 1;
#pragma GCC unroll 2
      for (const bool high : {false, true}) {
        sim.eval(top, ++half, high);
        const uint64_t pins = watch(top);
        if (pins == watched && VL_LIKELY(sim.has_watched)) continue;
        if (sim.has_watched) toggled |= pins ^ watched;
        changes[written++] = {half, pins};
        sim.changes = written;
        sim.watched = watched = pins;
        sim.has_watched = true;
      }
      if (kHasLevels && VL_UNLIKELY(levels(top) != sim.levels || !sim.has_levels)) {
        sim.levels = levels(top);
        full = sim.has_levels = sim.levels_changed = true;
      }
      full = full || (toggled & until) || written + 2 > room;
    }
    if (half < last) {
      hold.cycles = (last - half) / 2;
      break;
    }
  }
  sim.event = (toggled & until) != 0;
}

void play(pp_status *status, pp_hold *holds, size_t count, pp_change *changes, size_t room, uint64_t until) {
  enter(status, [&](Sim &sim) {
    sim.changes = 0;
    sim.event = sim.levels_changed = false;
    play_holds(sim, holds, count, changes, room, until);
  });
}

void finish(pp_status *status) {
  enter(status, [](Sim &sim) {
    if (sim.fault == PP_RUNNING) sim.top->final();
  });
  const std::lock_guard<std::mutex> lock(shared_state);
  enter(status, [](Sim &sim) {
    sim.finds_files = false;
    if (sim.trace) sim.trace->close();
  });
}

void destroy(pp_status *status) {
  const std::lock_guard<std::mutex> lock(shared_state);
  enter(status, [](Sim &) {});
  delete static_cast<Sim *>(status);
}

void cover(pp_status *status, const char *file) {
  enter(status, [&](Sim &sim) { write_coverage(sim.context, file); });
}

}  // namespace

void vl_finish(const char *file, int line, const char *) { throw Fault{PP_FINISH, file, line, ""}; }

void vl_stop(const char *file, int line, const char *) { throw Fault{PP_STOP, file, line, ""}; }

void vl_fatal(const char *file, int line, const char *, const char *message) {
  throw Fault{PP_FATAL, file ? file : "", line, message};
}

int pp_vprintf(const char *format, va_list args) {
  char *text;
  const int length = vasprintf(&text, format, args);
  if (length < 0) return length;
  if (!current || !current->options.quiet) std::fputs(text, stderr);
  if (current && current->fault == PP_RUNNING) current->last_print = text;
  std::free(text);
  return length;
}

int pp_printf(const char *format, ...) {
  va_list args;
  va_start(args, format);
  const int length = pp_vprintf(format, args);
  va_end(args);
  return length;
}

FILE *pp_fopen(const char *name, const char *mode, const char *caller) {
  if (!current || !current->finds_files) return (std::fopen)(name, mode);
  const int use = std::strcmp(caller, "VlReadMem") == 0 ? PP_READ_MEMORY : mode[0] == 'r' ? PP_READ : PP_WRITE;
  char *answer = nullptr;  // Go's collector looks at the pointer that a store replaces
  const int kind = current->options.find_file(current->options.files, const_cast<char *>(name), use, &answer);
  std::string text = answer;
  std::free(answer);
  if (kind == PP_REFUSAL) throw std::runtime_error(text);
  if (kind == PP_PATH) return (std::fopen)(text.c_str(), mode);
  current->memory_file = std::move(text);
  return fmemopen(current->memory_file.data(), current->memory_file.size(), "r");
}

void pp_after_initial_blocks(std::function<void()> settle) {
  current->hold_assertions();
  current->settle_all = settle;
  settle();
}

void pp_unknown(void *variable, size_t size, uint64_t with_zeros, uint64_t with_ones) {
  current->unknowns.add(variable, size, with_zeros, with_ones);
}

extern "C" __attribute__((visibility("default")))
const pp_api pixelproof_api = {create, port, load, settle, step, play, finish, destroy, cover};
