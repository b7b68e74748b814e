"""Exams, reviews and records."""
