"""The plant ledger: products, their years, and the documents that make up a year."""
