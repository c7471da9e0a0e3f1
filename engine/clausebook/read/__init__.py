"""Turn files into rules and designs, keeping the place each piece came from."""
