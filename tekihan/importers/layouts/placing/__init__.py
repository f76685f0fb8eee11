"""Reads a hand-made table by its labels: a value is placed by the title, the headers and the labels down the side."""
