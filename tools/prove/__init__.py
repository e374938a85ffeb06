"""Proofs of error bounds. docs/accuracy.md has the method."""
