// What a Convolver holds and does. Python uses it directly, to save and restore it.
#pragma once

#include <expsum/convolver.hpp>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "kernels/core/double_double.h"
#include "src/transforms/groups.h"

namespace expsum::detail {

class Stream {
 public:
  Stream(const ExponentialSum& f, std::size_t channels);

  [[nodiscard]] std::size_t channels() const { return channels_; }
  void add(Time time, std::span<const double> weights);
  void read(Time time, std::span<double> out) const;

  // The two parts of the last time, if there is one, and then the sums as they lie in memory.
  // Pickles hold this, so a change of the layout or of the sums' scale needs a migration.
  [[nodiscard]] std::vector<double> saved() const;
  void restore(std::span<const double> numbers);

 private:
  using DoubleDouble = kernels::DoubleDouble;
  using Decays = std::vector<kernels::DecayLanes>;

  // Refuses a time that is not finite or goes back.
  [[nodiscard]] DoubleDouble half_gap_to(Time time) const;
  void check_channels(const char* name, std::size_t count) const;
  // Those of no gap or of the last step, if they fit.
  [[nodiscard]] const Decays* known_decays(DoubleDouble half_gap) const;
  void find_decays(DoubleDouble half_gap, Decays& decays) const;
  [[nodiscard]] kernels::StreamStep step_with(const Decays& decays) const;

  Groups groups_;
  std::size_t channels_;
  std::vector<kernels::ChannelLanes> sums_;
  std::optional<Time> last_;
  DoubleDouble half_step_ = 0;
  Decays of_step_;
  Decays of_no_gap_;
};

}  // namespace expsum::detail
