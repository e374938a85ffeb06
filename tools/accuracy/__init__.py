"""Reference values from Arb, for the tests and reports in Python."""
