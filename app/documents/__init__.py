"""JSON documents: read and written exactly, and checked against their types."""
