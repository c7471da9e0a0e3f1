"""Show results as terminal text, JSON and documents."""
