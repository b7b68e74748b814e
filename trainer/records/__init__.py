"""Results as they leave the product: spreadsheets, statements, transcripts and certificates."""
