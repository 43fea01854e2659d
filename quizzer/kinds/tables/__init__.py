"""next, nextval and their relatives."""
