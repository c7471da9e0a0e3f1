"""Find the lightest members, or the furthest value of a number, with which a design passes."""
