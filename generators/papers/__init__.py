"""From a blueprint to papers: slots, the choice of templates, and numbering."""
