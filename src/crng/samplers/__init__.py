"""Private. Samplers for distributions that users bring."""
