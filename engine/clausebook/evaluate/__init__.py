"""Work out a design from resolved rules."""
