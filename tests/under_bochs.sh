# What scripts/test-avx512 runs in the emulated machine, which is some hundred times slower.
tests=build/release/tests
export GTEST_COLOR=no GTEST_BRIEF=1 EXPSUM_TARGET=avx512

# Bochs 2.7 gets the FMA instructions for doubles wrong, at every width, where the sum cancels to
# about 2^-63 of the product: 0x1.59ecp+0 * 0x1.1a47e2da34902p+0 - 0x1.7d6f1afd31febp+0 gives -0 for
# -0x1.4p-63. These hashes meet that fault. They must be those of avx2, which meets it alike.
excepted='pow atanh digamma complex_erf complex_erfc complex_erfcx gammainc log_gammaincc matern GaussianSum'

# other_hashes TARGET: the names and hashes that are not the pinned ones.
other_hashes() {
  EXPSUM_TARGET=$1 $tests/pinned_bits_test >/tmp/output || true
  grep -q 'tests from 1 test suite ran' /tmp/output || { cat /tmp/output >&2; exit 1; }
  sed -n 's/ has the hash / /p' /tmp/output
}

other_hashes avx512 >/tmp/avx512
other_hashes avx2 >/tmp/avx2
diff /tmp/avx2 /tmp/avx512
while read -r name hash; do
  echo " $excepted " | grep -q " $name " || { echo "$name has the hash $hash, which is not pinned."; exit 1; }
done </tmp/avx512
echo "The hashes are the pinned ones, or avx2's for: $(cut -d' ' -f1 /tmp/avx512 | xargs)"

special='*.SpecialArguments*:*.EveryNan*:*.FollowAnnexF*:*.InfinitiesAndNan*'
lengths='*.LengthPosition*:*.Neighbours*:*.NothingOutside*:*.AResultDepends*:*.DependOnTheirElements*'
$tests/expsum_tests --gtest_filter="$special:$lengths"
$tests/dropin/dropin_test --gtest_filter='DropIn.Every*'
for client in dropin/masked_client_relinked loops/c_avx512f loops/eigen_client loops/simd_client; do
  $tests/$client same avx512f
done
