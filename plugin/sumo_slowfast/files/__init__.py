"""Plumbing that any program needs: XML, records, tables, folders and child processes."""
