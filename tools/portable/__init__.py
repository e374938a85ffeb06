"""Writes include/expsum_portable.h from the kernels' own operations."""
