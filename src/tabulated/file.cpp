#include "src/tabulated/file.h"

#include <atomic>
#include <cerrno>
#include <chrono>
#include <fstream>

#include "src/checks.h"

namespace expsum::detail {
namespace {

// The file is made of words of 8 bytes.
constexpr std::string_view kTableMark = "EXPSUMTB";
constexpr std::uint64_t kTableFormat = 1;
constexpr std::size_t kWordBytes = 8;
constexpr std::size_t kOtherWords = 11;
constexpr std::size_t kWordsInAPiece = 1 + PieceRow::kTerms;

constexpr std::size_t bytes_for(std::size_t pieces) {
  return kWordBytes * (kOtherWords + kWordsInAPiece * pieces);
}

// That of zlib and PNG.
std::uint32_t crc32_of(std::string_view bytes) {
  static constexpr auto kOfByte = [] {
    std::array<std::uint32_t, 256> all{};
    for (std::uint32_t byte = 0; byte < all.size(); ++byte) {
      all[byte] = byte;
      for (int bit = 0; bit < 8; ++bit) {
        all[byte] = all[byte] >> 1 ^ (all[byte] % 2 * 0xEDB8'8320);
      }
    }
    return all;
  }();
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc = kOfByte[(crc ^ static_cast<unsigned char>(byte)) % 256] ^ crc >> 8;
  }
  return ~crc;
}

void put_word(std::string& bytes, std::uint64_t word) {
  for (std::size_t i = 0; i < kWordBytes; ++i) {
    bytes.push_back(static_cast<char>(word >> 8 * i));
  }
}

std::uint64_t word_at(std::string_view bytes, std::size_t place) {
  std::uint64_t word = 0;
  for (std::size_t i = kWordBytes; i-- > 0;) {
    word = word << 8 | static_cast<unsigned char>(bytes[place * kWordBytes + i]);
  }
  return word;
}

bool is_sound(const TableContents& contents) {
  const auto& pieces = contents.pieces;
  const auto [rtol, atol] = contents.tolerances;
  const auto is_out_of_order = [](const Piece& a, const Piece& b) { return a.start >= b.start; };
  const auto has_scale = [](const Piece& piece) {
    return kernels::bits_of(piece.scale()) == 0 || kernels::is_positive_and_finite(piece.scale());
  };
  return !kernels::is_nan(contents.lo) && !kernels::is_nan(contents.hi) &&
         key_of(contents.lo) < key_of(contents.hi) && kernels::is_width(rtol) && rtol < 1 &&
         kernels::is_width(atol.value_or(0)) && pieces.front().start == key_of(contents.lo) &&
         pieces.back().start <= key_of(contents.hi) &&
         std::adjacent_find(pieces.begin(), pieces.end(), is_out_of_order) == pieces.end() &&
         std::all_of(pieces.begin(), pieces.end(), has_scale);
}

[[noreturn]] void fail_on(const std::filesystem::path& path, const std::string& action,
                          std::error_code code) {
  throw std::system_error(code ? code : std::make_error_code(std::errc::io_error),
                          "expsum::Table: cannot " + action + " " + path.string());
}

std::error_code last_failure() { return {errno, std::generic_category()}; }

}  // namespace

std::string encoded(const TableContents& contents) {
  std::string bytes(kTableMark);
  bytes.reserve(bytes_for(contents.pieces.size()));
  const auto put = [&](double x) { put_word(bytes, std::bit_cast<std::uint64_t>(x)); };
  put_word(bytes, kTableFormat);
  put_word(bytes, contents.pieces.size());
  for (const double x : {contents.lo, contents.hi, contents.tolerances.rtol,
                         contents.tolerances.atol.value_or(kNoNumber), contents.error,
                         contents.at_minus_infinity, contents.at_plus_infinity}) {
    put(x);
  }
  for (const Piece& piece : contents.pieces) {
    put(number_at(piece.start));
    std::for_each(piece.terms.begin(), piece.terms.end(), put);
  }
  put_word(bytes, crc32_of(bytes));
  return bytes;
}

TableContents decoded(std::string_view bytes, const std::string& source) {
  const auto check = [&](bool holds, const std::string& fault) {
    if (!holds) {
      refuse(kTableCaller, source + " " + fault);
    }
  };
  check(bytes.starts_with(kTableMark), "is no table of expsum's");
  check(bytes.size() >= 3 * kWordBytes, "is damaged: it is cut short");
  check(word_at(bytes, 1) == kTableFormat,
        "is damaged, or was saved by a later expsum: its format is " +
            std::to_string(word_at(bytes, 1)));
  const std::uint64_t count = word_at(bytes, 2);
  check(0 < count && count <= kMostPieces &&
            bytes.size() == bytes_for(static_cast<std::size_t>(count)),
        "is damaged: its length is wrong");
  const std::string_view checked = bytes.substr(0, bytes.size() - kWordBytes);
  check(word_at(bytes, checked.size() / kWordBytes) == crc32_of(checked),
        "is damaged: its checksum is wrong");
  std::size_t place = 3;
  const auto next = [&] { return std::bit_cast<double>(word_at(bytes, place++)); };
  TableContents contents = {next(), next(), {next(), next()}, next(), next(), next()};
  if (kernels::is_nan(contents.tolerances.atol.value_or(0))) {
    contents.tolerances.atol.reset();
  }
  contents.pieces.resize(static_cast<std::size_t>(count));
  for (Piece& piece : contents.pieces) {
    piece.start = key_of(next());
    std::generate(piece.terms.begin(), piece.terms.end(), next);
  }
  check(is_sound(contents), "is damaged: its numbers make no table");
  return contents;
}

void save_table(const TableContents& contents, const std::filesystem::path& path) {
  static std::atomic<unsigned> saves = 0;
  const std::string bytes = encoded(contents);
  std::filesystem::path draft = path;
  draft += "." + std::to_string(std::chrono::system_clock::now().time_since_epoch().count()) + "-" +
           std::to_string(++saves);
  errno = 0;
  std::ofstream file(draft, std::ios::binary);
  file.write(bytes.data(), std::ssize(bytes));
  file.close();
  std::error_code code = file ? std::error_code() : last_failure();
  if (file) {
    std::filesystem::rename(draft, path, code);
  }
  if (!file || code) {
    std::error_code ignored;
    std::filesystem::remove(draft, ignored);
    fail_on(path, "write", code);
  }
}

TableContents load_table(const std::filesystem::path& path) {
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 12> block{};
  while (file && bytes.size() <= bytes_for(kMostPieces)) {
    file.read(block.data(), block.size());
    bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
  }
  if (file.bad() || (file.fail() && !file.eof())) {
    fail_on(path, "read", last_failure());
  }
  return decoded(bytes, path.string());
}

}  // namespace expsum::detail
