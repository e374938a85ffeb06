"""Writes every interface. spec.py reads spec/functions.toml, and each emitter has files()."""
