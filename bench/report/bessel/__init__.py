"""The figures of docs/bessel.md."""
