"""The figures of docs/distributions.md."""
