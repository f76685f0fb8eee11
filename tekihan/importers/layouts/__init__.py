"""Tables to facts, by layouts kept as data."""
