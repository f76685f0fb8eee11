"""Reads cards, tables and sentences as the files in `../descriptions` describe them (docs/ss7-report.md)."""
