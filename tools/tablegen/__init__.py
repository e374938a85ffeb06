"""The table generator: number formats, fitting, and one recipe for each header."""
