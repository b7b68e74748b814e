"""From a call's log to its report."""
