-- From version 1 to 2. A stored question may now also have `path` and `known_as`.

-- So that a second window on the same exam shows this result and adds none of its own.
CREATE TABLE handed_in (exam INTEGER PRIMARY KEY, state TEXT NOT NULL);
