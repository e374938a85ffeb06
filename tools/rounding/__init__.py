"""The search of the correctly rounded floats."""
