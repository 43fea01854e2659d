"""YAML in; questions, or errors with their lines, out."""
