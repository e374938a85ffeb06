// A radix sort from the leading bits on. One pass over memory cuts the points into parts of about
// equal size, however they are spread. Each part is then sorted inside the cache.

#include "src/transforms/sort.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace expsum::detail {
namespace {

using Key = std::uint64_t;

constexpr Key kSignBit = Key{1} << 63;

// Keys are in the order of their points.
Key key_of(double point) {
  const auto word = std::bit_cast<Key>(point);
  return word ^ (-(word >> 63) | kSignBit);
}

Key key_of(std::int64_t point) { return static_cast<Key>(point) ^ kSignBit; }

template <class Point>
Point point_of(Key key) {
  return std::bit_cast<Point>(key ^ ((std::is_integral_v<Point> ? 0 : (key >> 63) - 1) | kSignBit));
}

struct Entry {
  Key key;
  std::size_t origin;
};

// Cuts the range of some keys into at most 2^bits bins of one width.
struct Bins {
  Key least = ~Key{0};
  int shift = 0;
  std::size_t count = 0;

  template <class Items, class KeyOf>
  Bins(const Items& items, const KeyOf& key, int bits) {
    Key most = 0;
    for (const auto& item : items) {
      least = std::min(least, key(item));
      most = std::max(most, key(item));
    }
    shift = std::max(static_cast<int>(std::bit_width(most - least)) - bits, 0);
    count = of(most) + 1;
  }

  [[nodiscard]] std::size_t of(Key key) const {
    return static_cast<std::size_t>((key - least) >> shift);
  }
};

constexpr std::size_t kFew = 16;

// Leaves each entry within kFew of its place. Every level uses up at least 6 bits of the keys.
// NOLINTNEXTLINE(misc-no-recursion)
void sort_roughly(std::span<Entry> entries, Entry* spare) {
  const Bins bins(
      entries, [](const Entry& entry) { return entry.key; },
      std::min(static_cast<int>(std::bit_width(entries.size())) + 1, 13));
  if (bins.count == 1) {
    return;
  }
  std::vector<std::size_t> ends(bins.count);
  std::size_t fullest = 0;
  for (const Entry& entry : entries) {
    fullest = std::max(fullest, ++ends[bins.of(entry.key)]);
  }
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
  for (const Entry& entry : entries) {
    spare[ends[bins.of(entry.key)]++] = entry;
  }
  std::copy_n(spare, entries.size(), entries.begin());
  for (std::size_t bin = 0, start = 0; fullest > kFew && bin < bins.count; start = ends[bin++]) {
    if (ends[bin] - start > kFew) {
      sort_roughly(entries.subspan(start, ends[bin] - start), spare);
    }
  }
}

template <class Point>
void sort_part(std::span<Point> points, std::span<std::size_t> origins, std::vector<Entry>& work) {
  const std::size_t count = points.size();
  work.resize(std::max(work.size(), 2 * count));
  for (std::size_t i = 0; i < count; ++i) {
    work[i] = {key_of(points[i]), origins[i]};
  }
  if (count > kFew) {
    sort_roughly({work.data(), count}, &work[count]);
  }
  for (std::size_t i = 1; i < count; ++i) {
    const Entry entry = work[i];
    std::size_t place = i;
    for (; place > 0 && work[place - 1].key > entry.key; --place) {
      work[place] = work[place - 1];
    }
    work[place] = entry;
  }
  for (std::size_t i = 0; i < count; ++i) {
    points[i] = point_of<Point>(work[i].key);
    origins[i] = work[i].origin;
  }
}

}  // namespace

template <class Point>
Sorted<Point> sorted(std::span<const Point> points, const Poll& poll) {
  constexpr std::size_t kMostParts = 256;
  constexpr std::size_t kLeastPart = 1000;
  const Bins bins(
      points, [](Point point) { return key_of(point); },
      std::min(static_cast<int>(std::bit_width(points.size())), 16));
  std::vector<std::size_t> sizes(bins.count);
  for (const Point point : points) {
    ++sizes[bins.of(key_of(point))];
  }

  std::vector<std::uint16_t> part_of(bins.count);
  std::vector<std::size_t> ends = {0};  // Until the points are in, the starts.
  const std::size_t enough = std::max(points.size() / kMostParts, kLeastPart);
  for (std::size_t bin = 0, total = 0; bin < bins.count; total += sizes[bin++]) {
    if (total - ends.back() >= enough) {
      ends.push_back(total);
    }
    part_of[bin] = static_cast<std::uint16_t>(ends.size() - 1);
  }

  Sorted<Point> result{Buffer<Point>(points.size()), Buffer<std::size_t>(points.size())};
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::size_t place = ends[part_of[bins.of(key_of(points[i]))]]++;
    const std::size_t ahead =
        std::min(place + 8, points.size() - 1);  // The part's next cache line.
    __builtin_prefetch(&result.points[ahead], 1);
    __builtin_prefetch(&result.origins[ahead], 1);
    result.points[place] = points[i];
    result.origins[place] = i;
  }
  std::vector<Entry> work;
  std::size_t start = 0;
  for (const std::size_t end : ends) {
    poll();
    sort_part(result.points.span().subspan(start, end - start),
              result.origins.span().subspan(start, end - start), work);
    start = end;
  }
  return result;
}

template Sorted<double> sorted(std::span<const double>, const Poll&);
template Sorted<std::int64_t> sorted(std::span<const std::int64_t>, const Poll&);

}  // namespace expsum::detail
