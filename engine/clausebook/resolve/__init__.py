"""Join rule files into one checked dependency graph."""
