// The array driver for kernels with several methods, of which a pack runs each that a lane needs.
//
// Besides evaluate<Input::kAny>, such a kernel has
//   static constexpr std::size_t kGroups;
//   template <class P> Bits<P> group(P x) const;   // Below kGroups, for any x. Unless that is 1.
// The driver keeps a queue for each group, and evaluates a queue when it is full. So the lanes of a
// pack mostly need one method, and about as many steps. Groups only save time: no result depends on
// them. Kernels that differ in their members alone derive from one `Shared`, which is compiled
// once.

#if defined(EXPSUM_KERNELS_SIMD_GROUPS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_GROUPS_INL_H
#undef EXPSUM_KERNELS_SIMD_GROUPS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_GROUPS_INL_H
#endif

#include <algorithm>
#include <cstddef>

#include "planes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Kernel>
concept RunsInGroups = (Kernel::kGroups > 0);

// More lanes would wait longer for the slowest, and fewer would leave the processor idle.
using GroupPack = PackOf<hn::ScalableTag<double>, 3>;

template <class Kernel, class... Values>
HWY_NOINLINE double evaluate_one(const Kernel& kernel, Values... x) {
  return hn::GetLane(
      kernel.template evaluate<Input::kAny>(together(SinglePack<double>(x)...)).reg[0]);
}

// The count is a multiple of the pack's length, here and in the next function.
template <class Kernel, class X>
HWY_NOINLINE void evaluate_packs(const Kernel& kernel, X x, double* y, std::size_t count) {
  for (std::size_t i = 0; i < count; i += GroupPack::kLanes) {
    const auto values = load_up_to<GroupPack>(x + i, GroupPack::kLanes);
    kernel.template evaluate<Input::kAny>(values).store(y + i);
  }
}

// Returns whether all are in one group.
template <class Kernel, class X>
HWY_NOINLINE bool find_groups(const Kernel& kernel, X x, BitsOf<double>* groups,
                              std::size_t count) {
  Bits<GroupPack> differences = 0;
  for (std::size_t i = 0; i < count; i += GroupPack::kLanes) {
    const auto found = kernel.group(load_up_to<GroupPack>(x + i, GroupPack::kLanes));
    found.store(groups + i);
    differences = differences | (found ^ groups[0]);
  }
  return !any(differences > 0);
}

inline constexpr std::size_t in_whole_packs(std::size_t count) {
  return (count + GroupPack::kLanes - 1) / GroupPack::kLanes * GroupPack::kLanes;
}

// Results go to their places in y. I counts the arguments.
template <class Kernel, class Stored, std::size_t... I>
class Queues {
 public:
  Queues(const Kernel& kernel, Stored* y) : kernel_(kernel), y_(y) {}

  // The element i of x belongs to the place first + i.
  template <class X>
  EXPSUM_INLINE void add(X x, const BitsOf<double>* groups, std::size_t first, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      put(static_cast<std::size_t>(groups[i]), first + i, part<I>(x)[i]...);
    }
  }

  // What is left of the groups shares packs.
  void finish() {
    for (std::size_t group = 1; group < Kernel::kGroups; ++group) {
      const Queue& queue = queues_[group];
      for (std::size_t i = 0; i < lengths_[group]; ++i) {
        put(0, queue.places[i], queue.arguments[I][i]...);
      }
    }
    for (std::size_t i = lengths_[0]; i < in_whole_packs(lengths_[0]); ++i) {
      ((queues_[0].arguments[I][i] = queues_[0].arguments[I][lengths_[0] - 1]), ...);
    }
    empty(0);
  }

 private:
  static constexpr std::size_t kLength = 48;
  static_assert(kLength % GroupPack::kLanes == 0);

  struct Queue {
    alignas(64) double arguments[sizeof...(I)][kLength];
    std::size_t places[kLength];
  };

  template <class... Values>
  EXPSUM_INLINE void put(std::size_t group, std::size_t place, Values... x) {
    const std::size_t i = lengths_[group]++;
    ((queues_[group].arguments[I][i] = x), ...);
    queues_[group].places[i] = place;
    if (HWY_UNLIKELY(i + 1 == kLength)) {
      empty(group);
    }
  }

  HWY_NOINLINE void empty(std::size_t group) {
    const Queue& queue = queues_[group];
    const std::size_t length = std::exchange(lengths_[group], 0);
    alignas(64) double results[kLength];
    evaluate_packs(kernel_, together(&queue.arguments[I][0]...), results, in_whole_packs(length));
    for (std::size_t i = 0; i < length; ++i) {
      y_[hidden(queue.places[i])] = static_cast<Stored>(results[i]);
    }
  }

  Queue queues_[Kernel::kGroups];
  std::size_t lengths_[Kernel::kGroups] = {};
  const Kernel& kernel_;
  Stored* y_;
};

template <class Kernel, class... Stored>
EXPSUM_INLINE auto apply_in_groups_to_value(const Kernel& kernel, Stored... x) {
  return static_cast<std::common_type_t<Stored...>>(evaluate_one(kernel, widened<double>(x)...));
}

// As apply(), for one result. The kernel computes in double. I counts the arguments.
template <class Kernel, class X, class Stored, std::size_t... I>
HWY_NOINLINE Paths apply_in_groups(const Kernel& kernel, X x, Stored* y, std::size_t count,
                                   std::index_sequence<I...> /*arguments*/) {
  if (count <= 2 || GroupPack::kRegisterLanes == 1) {
    for (std::size_t i = 0; i < count; ++i) {
      y[i] = apply_in_groups_to_value(kernel, part<I>(x)[i]...);
    }
  } else if constexpr (GroupPack::kRegisterLanes > 1) {
    Planes<double, X> from;
    Planes<double, Stored*> to;
    Queues<Kernel, Stored, I...> queues(kernel, y);
    alignas(64) BitsOf<double> groups[kPlaneLength];
    for (std::size_t done = 0; done < count; done += kPlaneLength) {
      const std::size_t length = hidden(std::min(kPlaneLength, count - done));
      const std::size_t padded = in_whole_packs(length);
      auto in = from.template starts<const double>();
      double* out = to.template starts<double>();
      const bool is_direct = kIsDouble<Stored> && length == padded;
      if (!is_direct) {
        from.template read<GroupPack>(x + done, length, padded);
      } else if constexpr (kIsDouble<Stored>) {
        in = x + done;
        out = y + done;
      }
      if constexpr (Kernel::kGroups > 1) {
        if (count > GroupPack::kLanes && !find_groups(kernel, in, groups, padded)) {
          queues.add(in, groups, done, length);
          continue;
        }
      }
      evaluate_packs(kernel, in, out, padded);
      if (!is_direct) {
        to.write(y + done, length);
      }
    }
    queues.finish();
  }
  return Paths::kGeneralToo;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
