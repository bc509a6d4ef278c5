"""Making a test from a pattern, topics, collected questions or an outside key."""
