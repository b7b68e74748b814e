"""EMD Trainer: scripted 911 callers, offline hearing, and scores that cite their source."""
