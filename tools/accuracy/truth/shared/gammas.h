// The landscape of lgamma, tgamma and digamma.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// The tables' rows meet at multiples of 1/128 in double. After them come the poles.
inline Landscape gammas(Range tail, std::vector<double> landmarks, double negative_floor) {
  landmarks.insert(landmarks.end(), {1, 2, 3, 3.125, 4, 10});
  const auto edge = [](double k) { return k < 512 ? k / 128 : (k - 504) / 2; };
  return {{0, 30}, tail, landmarks, sequence(900, edge), {}, negative_floor};
}

}  // namespace expsum::accuracy::truth
