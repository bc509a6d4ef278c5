"""Accounts, the details of the institute, and backups."""
