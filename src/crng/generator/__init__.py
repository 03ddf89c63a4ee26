"""Private. The Generator class: arguments, broadcasting, threads and fills."""
