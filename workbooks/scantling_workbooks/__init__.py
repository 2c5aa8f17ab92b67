"""Template workbooks, recalculation without Excel, and the command line."""
