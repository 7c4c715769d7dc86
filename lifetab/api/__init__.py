"""The Python interface: lifetab.build and lifetab.open. The commands are a thin layer over it."""
