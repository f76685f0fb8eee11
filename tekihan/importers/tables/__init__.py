"""Grids and pages to Tables: titles, headers, cards and diagrams."""
