"""Between sheets and results: taking responses into the store, and scoring what it holds."""
