"""Text in both languages, and how the text that people type is compared."""
