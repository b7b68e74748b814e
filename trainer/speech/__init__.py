"""Hearing the trainee and voicing the caller, all on this machine."""
