"""Inelastic analysis of plane RC frames with bar slip and joint panels (Sakata 1990, Appendix 1).

`model` describes a frame and `solver.analyse` loads it. `assembly` and `pushover` do both for a building.
The solver imports numpy and scipy, so only `--analyse-elongation` may reach them.
"""
