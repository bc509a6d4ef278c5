"""Finding questions in running text and tables, as teachers lay them out."""
