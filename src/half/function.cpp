#include "src/half/function.h"

#include <algorithm>
#include <bit>
#include <cfenv>
#include <cstring>

#include "kernels/simd/flags.h"
#include "kernels/simd/format.h"
#include "kernels/simd/saved_flags.h"

namespace expsum::detail {
namespace {

using Word = std::uint16_t;

constexpr std::size_t kHalfBlock = 512;

// No result is a signalling NaN. So an infinity plus one of these *marks* stands for a result that
// has a flag to raise.
enum Mark : Word { kOverflow = 1, kPole = 2, kInvalid = 4, kMarks = 7 };

// The elements may be of another type with the same format.
Word word_at(const void* element) {
  Word word = 0;
  std::memcpy(&word, element, sizeof word);
  return word;
}

void set_word(void* element, unsigned word) {
  const auto low = static_cast<Word>(word);
  std::memcpy(element, &low, sizeof low);
}

// Moves it past the error of any kernel, but by far less than any other midpoint is away.
double leaning(double value, Ties ties) {
  constexpr std::int64_t kStep = 16;
  const std::int64_t word = kernels::bits_of(value);
  const std::int64_t size = word & kernels::kMagnitudeMask<double>;
  const bool is_plain = size >= kStep && size < kernels::kInfinityBits<double> - kStep;
  const std::int64_t step = (ties == Ties::kUp) == (word >= 0) ? kStep : -kStep;
  return std::bit_cast<double>(word + (is_plain ? step : 0));
}

// A NaN is the argument's, or else the plain one. It marks what overflows only in this rounding.
template <class H>
unsigned rounded_result(Word argument, double value) {
  const Word result = H(value).bits;
  if (kernels::is_nan(value)) {
    return H::kQuiet | ((argument & H::kSize) > H::kInfinity ? argument : H::kInfinity);
  }
  const bool is_finite =
      (kernels::bits_of(value) & kernels::kMagnitudeMask<double>) < kernels::kInfinityBits<double>;
  return result + (is_finite && (result & H::kSize) == H::kInfinity ? kOverflow : 0);
}

// For at most a block. The kernel raises its own flags.
template <class H>
void compute(const HalfFunction<H>& f, const H* x, H* y, std::size_t count) {
  alignas(64) double values[kHalfBlock];
  for (std::size_t i = 0; i < count; ++i) {
    values[i] = H::from_bits(word_at(x + i)).template widened<double>();
  }
  f.in_double(values, count);
  for (std::size_t i = 0; i < count; ++i) {
    const double value = f.ties == Ties::kExact ? values[i] : leaning(values[i], f.ties);
    set_word(y + i, rounded_result<H>(word_at(x + i), value));
  }
}

// Turns the marks into results, and raises their flags.
template <class H>
void unmark(H* y, std::size_t count) {
  Word marks = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Word word = word_at(y + i);
    const Word mark = (word & H::kSize & ~kMarks) == H::kInfinity ? word & kMarks : 0;
    marks |= mark;
    set_word(y + i, word - mark + (mark == kInvalid ? H::kQuiet : 0));
  }
  if (marks != 0) {
    kernels::raise_flags((marks & kPole) != 0, (marks & kInvalid) != 0);
    kernels::raise_overflow((marks & kOverflow) != 0);
  }
}

// The caller has asked for none of these inputs, so they must not raise its flags or spring its
// traps. No function has both a pole and an overflow in double within one block.
template <class H>
void compute_every_input(const HalfFunction<H>& f) {
  std::fenv_t callers;
  std::feholdexcept(&callers);
  for (std::uint32_t first = 0; first < HalfMemory::kInputs; first += kHalfBlock) {
    std::array<H, kHalfBlock> block{};
    for (std::uint32_t i = 0; i < kHalfBlock; ++i) {
      block[i].bits = static_cast<Word>(first + i);
    }
    const kernels::SavedFlags before;
    compute(f, block.data(), block.data(), kHalfBlock);
    const Mark infinite = kernels::SavedFlags().has(FE_DIVBYZERO) ? kPole : kOverflow;
    before.clear_new_ones();
    for (std::uint32_t i = 0; i < kHalfBlock; ++i) {
      const unsigned argument = (first + i) & H::kSize;
      Word result = block[i].bits;
      if ((result & H::kSize) == H::kInfinity && argument < H::kInfinity) {
        result += infinite;
      } else if ((result & H::kSize) == (H::kInfinity | H::kQuiet) && argument <= H::kInfinity) {
        result += kInvalid - H::kQuiet;
      }
      f.memory->results[first + i] = result;
    }
  }
  std::fesetenv(&callers);
}

// Says whether the results are there. One caller computes them, and the others go on without.
template <class H>
bool fills_memory(const HalfFunction<H>& f, std::size_t count) {
  constexpr std::uint32_t kAll = HalfMemory::kInputs;
  HalfMemory& memory = *f.memory;
  if (memory.computed.load(std::memory_order_relaxed) >= kAll) {
    return false;
  }
  const auto added = static_cast<std::uint32_t>(std::min<std::size_t>(count, kAll));
  const std::uint32_t before = memory.computed.fetch_add(added, std::memory_order_relaxed);
  if (before >= kAll || before + added < kAll) {
    return false;
  }
  compute_every_input(f);
  memory.is_full.store(true, std::memory_order_release);
  return true;
}

// Returns the largest size among the results. Loads are the limit, so each brings two arguments.
int look_up_halves(const Word* results, const std::byte* x, std::byte* y, std::size_t count) {
  using Eight = std::int16_t __attribute__((vector_size(16)));
  using Four = std::int32_t __attribute__((vector_size(16)));
  constexpr int kFirst = std::endian::native == std::endian::little ? 0 : 1;
  int largest = 0;
  std::size_t i = 0;
  if (count >= 8) {
    Eight sizes{};
#pragma GCC unroll 2
    for (; i + 8 <= count; i += 8) {
      std::uint32_t twos[4];
      for (std::size_t k = 0; k < 4; ++k) {
        std::memcpy(&twos[k], x + 2 * i + 4 * k, sizeof twos[k]);
        asm("" : "+r"(twos[k]));  // Or they would be loaded as a vector, and taken apart.
      }
      const auto place = [&](int k) {
        return k % 2 == kFirst ? twos[k / 2] & 0xFFFF : twos[k / 2] >> 16;
      };
      // A load of four bytes starts a new register, where one of two would go into a cleared one.
      std::int32_t start = 0;
      std::memcpy(&start, results + place(0), sizeof start);
      Eight found = std::bit_cast<Eight>(Four{start});
#pragma GCC unroll 7
      for (int k = 1; k < 8; ++k) {
        found[k] = static_cast<std::int16_t>(results[place(k)]);
      }
      std::memcpy(y + 2 * i, &found, sizeof found);
      found &= Float16::kSize;
      sizes = found > sizes ? found : sizes;
    }
    for (int k = 0; k < 8; ++k) {
      largest = std::max<int>(largest, sizes[k]);
    }
  }
  for (; i < count; ++i) {
    const Word found = results[word_at(x + 2 * i)];
    set_word(y + 2 * i, found);
    largest = std::max(largest, found & Float16::kSize);
  }
  return largest;
}

}  // namespace

template <class H>
void HalfFunction<H>::operator()(const H* x, H* y, std::size_t count) const {
  const bool is_known =
      memory->is_full.load(std::memory_order_acquire) || fills_memory(*this, count);
  for (std::size_t i = 0; i < count; i += kHalfBlock) {
    const std::size_t length = std::min(kHalfBlock, count - i);
    if (!is_known) {
      compute(*this, x + i, y + i, length);
    } else if (look_up_halves(memory->results.data(), reinterpret_cast<const std::byte*>(x + i),
                              reinterpret_cast<std::byte*>(y + i), length) <= H::kInfinity) {
      continue;
    }
    unmark(y + i, length);
  }
}

template struct HalfFunction<Float16>;
template struct HalfFunction<BFloat16>;

}  // namespace expsum::detail
