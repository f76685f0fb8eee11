"""Bytes to grids and pages. A reader knows a file format, and nothing of what the file says."""
