// The landscape of sigmoid and softplus.
#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

template <class T>
Landscape logistic() {
  std::vector<double> landmarks = exp_landmarks<T>();
  landmarks.insert(landmarks.end(), {by_type<T>(36.74, 16.64), by_type<T>(512.0, 48.0)});
  return {{-10, 10}, range<T>({-746, -30}, {-104, -15}), landmarks, exp_edges<T>(std::identity())};
}

}  // namespace expsum::accuracy::truth
