"""Measurements. docs/measurements.md has the current figures and their method."""
