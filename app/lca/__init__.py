"""The life-cycle inventory and its impacts."""
