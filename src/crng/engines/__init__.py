"""Private. The state of a stream, and the bit generators."""
