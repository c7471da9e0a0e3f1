"""The same rules, worked out on NumPy columns."""
