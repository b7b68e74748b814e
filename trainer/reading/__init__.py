"""Reading the files that people write: text, and YAML checked against a schema."""
