"""What a trainee has mastered, what to practise next, and quick drills."""
