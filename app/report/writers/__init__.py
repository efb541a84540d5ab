"""A document as HTML, PDF or Word. They decide how it looks, never what it says."""
