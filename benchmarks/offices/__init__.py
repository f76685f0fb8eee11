"""One made-up building, written as different offices might write it."""
