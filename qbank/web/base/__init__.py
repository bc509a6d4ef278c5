"""What every page stands on: access, safety, forms, files, long work and the layout."""
