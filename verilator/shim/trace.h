// The waveform writer of whichever format the design was built for.
#ifndef PIXELPROOF_TRACE_H
#define PIXELPROOF_TRACE_H

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <string>

#include "Vtop.h"

#if VM_TRACE_VCD
#include "verilated_vcd_c.h"

// Verilator takes a failed write as fatal, even in a destructor. This keeps the error for close.
struct TraceFile : VerilatedVcdFile {
  int error = 0;
  ssize_t write(const char *bytes, ssize_t length) override {
    const ssize_t written = error ? length : VerilatedVcdFile::write(bytes, length);
    if (written >= 0 || errno == EINTR || errno == EAGAIN) return written;
    error = errno;
    return length;
  }
};

struct TraceWriter {
  TraceFile file;
  const int &error = file.error;
  VerilatedVcdC writer{&file};
};
#elif VM_TRACE_FST
#include "verilated_fst_c.h"

struct TraceWriter {
  int error = 0;
  VerilatedFstC writer;
};
#endif

#if VM_TRACE
class Trace : TraceWriter {
 public:
  Trace(Vtop &top, const char *path) {
    top.trace(&writer, 99);
    writer.set_time_unit("1ns");
    writer.set_time_resolution("1ns");
    writer.open(path);
    if (!writer.isOpen()) throw std::runtime_error(std::string("cannot write ") + path);
  }
  void dump(uint64_t time) { writer.dump(time); }
  void close() {
    writer.close();
    if (error) throw std::runtime_error(std::string("cannot write the trace: ") + std::strerror(error));
  }
};
#else
struct Trace {
  Trace(Vtop &, const char *) {}
  void dump(uint64_t) {}
  void close() {}
};
#endif

#endif
