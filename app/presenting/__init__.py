"""A result as people see it, alike in the terminal, on the page, in the report and in exports."""
