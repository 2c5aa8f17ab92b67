"""Tables as people keep them, in CSV or .xlsx files: reading, matching to a workbook's inputs, and writing."""
