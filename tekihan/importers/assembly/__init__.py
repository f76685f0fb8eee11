"""The facts of several files to one building."""
