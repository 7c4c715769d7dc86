"""The manual. Its reference is written by docs.generate."""
