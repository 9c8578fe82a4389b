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
#include "pins.h"
#include "trace.h"

namespace {

// Verilator is told that time is in nanoseconds.
constexpr uint64_t kHalfCycleNs = 5;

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
  bool has_watched = false, has_levels = false;
  int64_t assert_from = 0, trace_from = 0;  // in half cycles
  Plane plane;

  Sim() : pp_status{} {}

  void eval(int64_t half) {
    context.time(half * kHalfCycleNs);
    set_clock(*top, half % 2 == 0);
    if (half == assert_from) context.assertOn(true);
    top->eval();
    if (VM_TRACE && trace && half >= trace_from) trace->dump(half * kHalfCycleNs);
    if (half % 2 == 0) serve(*top, plane);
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

pp_status *create(int seed, int64_t assert_from, const char *trace_file, int64_t trace_from) {
  const std::lock_guard<std::mutex> lock(shared_state);
  pp_status *status = new Sim;
  enter(status, [&](Sim &sim) {
    sim.context.threads(1);
    sim.context.commandArgs(0, static_cast<const char **>(nullptr));
    sim.context.randReset(seed ? 2 : 0);
    sim.context.randSeed(seed ? seed : 1);
    sim.context.assertOn(assert_from <= 0);
    sim.assert_from = 2 * assert_from - 1;
    sim.trace_from = 2 * trace_from - 1;
    sim.context.traceEverOn(VM_TRACE);
    sim.top = std::make_unique<Vtop>(&sim.context, "");
    if (*trace_file) sim.trace = std::make_unique<Trace>(*sim.top, trace_file);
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
    serve(*sim.top, sim.plane);
  });
}

void settle(pp_status *status) {
  enter(status, [](Sim &sim) { sim.top->eval(); });
}

void step(pp_status *status, int64_t cycles) {
  enter(status, [&](Sim &sim) {
    while (cycles-- > 0) {
      const int64_t cycle = ++sim.cycle;
      sim.eval(2 * cycle - 1);
      sim.eval(2 * cycle);
    }
  });
}

void play(pp_status *status, pp_hold *holds, size_t count, pp_change *changes, size_t room, uint64_t until) {
  enter(status, [&](Sim &sim) {
    Vtop &top = *sim.top;
    uint64_t toggled = 0;
    const auto half_cycle = [&](int64_t half) {
      sim.eval(half);
      const uint64_t pins = watch(top);
      if (pins == sim.watched && sim.has_watched) return;
      if (sim.has_watched) toggled |= pins ^ sim.watched;
      changes[sim.changes++] = {half, pins};
      sim.watched = pins;
      sim.has_watched = true;
    };

    sim.changes = 0;
    sim.event = sim.levels_changed = false;
    for (sim.holds = 0; sim.holds < count; ++sim.holds) {
      pp_hold &hold = holds[sim.holds];
      if (hold.cycles > 0) drive(top, hold.pins);
      for (int64_t left = hold.cycles; left > 0; --left) {
        if ((toggled & until) || sim.levels_changed || sim.changes + 2 > room) {
          hold.cycles = left;
          sim.event = (toggled & until) != 0;
          return;
        }
        const int64_t cycle = ++sim.cycle;
        half_cycle(2 * cycle - 1);
        half_cycle(2 * cycle);
        if (kHasLevels && (levels(top) != sim.levels || !sim.has_levels)) {
          sim.levels = levels(top);
          sim.has_levels = sim.levels_changed = true;
        }
      }
    }
    sim.event = (toggled & until) != 0;
  });
}

void finish(pp_status *status) {
  enter(status, [](Sim &sim) {
    if (sim.fault == PP_RUNNING) sim.top->final();
  });
  const std::lock_guard<std::mutex> lock(shared_state);
  enter(status, [](Sim &sim) {
    if (sim.trace) sim.trace->close();
  });
}

void destroy(pp_status *status) {
  const std::lock_guard<std::mutex> lock(shared_state);
  enter(status, [](Sim &) {});
  delete static_cast<Sim *>(status);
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
  std::fputs(text, stderr);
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

extern "C" __attribute__((visibility("default")))
const pp_api pixelproof_api = {create, port, load, settle, step, play, finish, destroy};
