-- From version 1 to 2. A stored question may now also have `path` and `known_as`.

-- So that a second window on the same exam shows this result and adds none of its own.
CREATE TABLE handed_in (exam INTEGER PRIMARY KEY, state TEXT NOT NULL);

-- Version 1's causes were all guesses.
ALTER TABLE attempts ADD COLUMN sure INTEGER NOT NULL DEFAULT 0; -- whether `rule` is beyond coincidence
ALTER TABLE attempts ADD COLUMN slip TEXT;                       -- JSON: the working's first wrong step
ALTER TABLE attempts ADD COLUMN worked INTEGER NOT NULL DEFAULT 0; -- whether the working stood in for the answer
ALTER TABLE rules ADD COLUMN sure INTEGER NOT NULL DEFAULT 0;    -- how many of `times`

DROP TRIGGER totals;
CREATE TRIGGER totals AFTER INSERT ON attempts BEGIN
    INSERT INTO days VALUES (new.day, 1, new.score = 1, min(new.seconds, 600))
    ON CONFLICT (day) DO UPDATE
    SET attempts = attempts + 1, correct = correct + excluded.correct, seconds = seconds + excluded.seconds;
    -- Mastery starts at 0, and each answer moves it 30% of the way to 1 (right) or 0 (not).
    INSERT INTO kinds VALUES (new.kind, 1, new.score = 1, 0.3 * (new.score = 1))
    ON CONFLICT (kind) DO UPDATE
    SET attempts = attempts + 1, correct = correct + excluded.correct, mastery = 0.7 * mastery + excluded.mastery;
    INSERT INTO rules SELECT new.rule, 1, new.sure WHERE new.rule != ''
    ON CONFLICT (rule) DO UPDATE SET times = times + 1, sure = sure + excluded.sure;
END;

-- Working done after a verdict puts its cause in place of the guess.
CREATE TRIGGER amended AFTER UPDATE OF rule, sure ON attempts BEGIN
    UPDATE rules SET times = times - 1, sure = sure - old.sure WHERE rule = old.rule;
    INSERT INTO rules SELECT new.rule, 1, new.sure WHERE new.rule != ''
    ON CONFLICT (rule) DO UPDATE SET times = times + 1, sure = sure + excluded.sure;
    DELETE FROM rules WHERE times = 0;
END;

CREATE TABLE lessons (name TEXT PRIMARY KEY, passed_at REAL NOT NULL);
