"""Fixed-length storage and chunked lists."""
