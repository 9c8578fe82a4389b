// The values of a design's X bits. Verilator gives each one value for a whole simulation, which hides an X
// whenever that value happens to be the right one. So they are drawn again and again.
#ifndef PIXELPROOF_UNKNOWNS_H
#define PIXELPROOF_UNKNOWNS_H

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

class Unknowns {
 public:
  // With no seed, every X bit stays at 0, or at 1.
  void start(uint64_t seed, bool ones) {
    state_ = seed;
    is_random_ = seed != 0;
    fixed_ = ones ? ~uint64_t{0} : 0;
  }
  bool empty() const { return variables_.empty(); }

  // Takes a variable, with its value if its X bits are all 0 and all 1. A second call for it narrows the first.
  void add(void *address, size_t size, uint64_t with_zeros, uint64_t with_ones) {
    const auto [entry, is_new] = places_.emplace(address, variables_.size());
    if (is_new) variables_.push_back({address, size, 0, ~uint64_t{0}});
    Variable &v = variables_[entry->second];
    v.known = with_zeros;
    v.unknown &= with_zeros ^ with_ones;
    draw(v);
  }

  // Draws the next few, so that a cycle costs the same however many there are.
  void stir() {
    for (size_t i = std::min(variables_.size(), kDrawsPerCycle); i > 0; --i) {
      if (++next_ >= variables_.size()) next_ = 0;
      draw(variables_[next_]);
    }
  }

 private:
  static constexpr size_t kDrawsPerCycle = 2;

  struct Variable {
    void *address;
    size_t size;
    uint64_t known, unknown;
  };

  // SplitMix64.
  uint64_t random() {
    uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return z ^ z >> 31;
  }

  void draw(const Variable &v) {
    const uint64_t value = v.known | (v.unknown & (is_random_ ? random() : fixed_));
    switch (v.size) {
      case 1: *static_cast<uint8_t *>(v.address) = value; break;
      case 2: *static_cast<uint16_t *>(v.address) = value; break;
      case 4: *static_cast<uint32_t *>(v.address) = value; break;
      case 8: *static_cast<uint64_t *>(v.address) = value; break;
    }
  }

  std::vector<Variable> variables_;
  size_t next_ = 0;
  std::unordered_map<void *, size_t> places_;
  bool is_random_ = false;
  uint64_t state_ = 0, fixed_ = 0;
};

#endif
