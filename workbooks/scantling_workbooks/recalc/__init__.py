"""Recalculation with no spreadsheet program: formualizer evaluates a working copy, and the values are patched in."""
