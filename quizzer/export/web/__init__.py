"""The practice page: Python writes its markup and its data, and the scripts beside it mark the answers."""
