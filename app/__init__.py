"""greendesign: judges chemical products against China's green-design product specifications."""

__version__ = "0.2.0"
