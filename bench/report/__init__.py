"""Measures expsum, and writes the generated parts of docs/performance.md and docs/accuracy.md."""
