"""Practising by topic, for a candidate or a lone aspirant."""
