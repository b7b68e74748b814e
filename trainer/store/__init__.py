"""Attempts and their logs, in a database."""
