"""Each module has a function tables(), whose result becomes kernels/tables/<module>.h."""
