"""Practising one question at a time, with mistakes that come back at growing intervals."""
