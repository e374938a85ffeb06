#include "src/strided.h"

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

// NumPy hands over such arrays on i686, where a double needs no more than 4-byte alignment.
TEST(Strided, TakesAStepThatIsNoMultipleOfTheElement) {
  struct Element {
    std::array<float, 2> halves;
  };
  struct Record {
    Element element;
    float other;
  };
  std::vector<Record> records(1000, {{{1, 2}}, 7});
  const Element* first = &records.front().element;
  detail::apply_strided(
      [](const Element* x, Element* y, std::size_t count) {
        std::transform(x, x + count, y, [](Element e) {
          return Element{{e.halves[1], e.halves[0]}};
        });
      },
      records.size(), detail::Strided<const Element>{first, sizeof(Record)},
      detail::Strided<Element>{&records.front().element, sizeof(Record)});
  for (const Record& record : records) {
    ASSERT_EQ(record.element.halves, (std::array<float, 2>{2, 1}));
    ASSERT_EQ(record.other, 7);
  }
}

}  // namespace
}  // namespace expsum::test
