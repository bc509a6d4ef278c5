"""The jobs that the fronts call, in a folder for each kind of work."""
