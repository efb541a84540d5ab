"""The workbooks and CSV files that users download: templates to fill in, and exports of results."""
