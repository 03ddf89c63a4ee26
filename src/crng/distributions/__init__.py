"""Private. The laws: what each accepts, and how it is drawn."""
