"""Monterey Policy 3030, at an answering point and at the EMS centre."""
