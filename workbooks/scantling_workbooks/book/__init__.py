"""A workbook as its user sees it: inputs, tables, results, upgrade, sweep and export."""
