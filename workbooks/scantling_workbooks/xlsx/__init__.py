"""An .xlsx file read and patched in place, so that all it holds besides values survives."""
