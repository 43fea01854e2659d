-- progress.sqlite3, version 1. Times are seconds since 1970 in UTC; a day is the student's own date.

CREATE TABLE attempts (
    id       INTEGER PRIMARY KEY,
    at       REAL NOT NULL,
    day      TEXT NOT NULL,
    uid      TEXT NOT NULL,
    kind     TEXT NOT NULL,
    question TEXT NOT NULL, -- JSON
    typed    TEXT NOT NULL, -- empty if the answer was shown or left out
    score    REAL NOT NULL,
    mistakes TEXT NOT NULL, -- JSON list of rules
    rule     TEXT NOT NULL, -- the likeliest of them, or empty
    seconds  REAL NOT NULL,
    hinted   INTEGER NOT NULL
);

CREATE TABLE notebook (
    uid       TEXT PRIMARY KEY,
    attempt   INTEGER NOT NULL, -- the last that was not fully right
    question  TEXT NOT NULL,    -- as last seen
    right_day TEXT              -- of the first right answer since
);
CREATE INDEX notebook_order ON notebook (attempt);

CREATE TABLE cards (
    skill    TEXT PRIMARY KEY, -- a generated kind, or a written question's uid
    due      REAL NOT NULL,
    card     TEXT NOT NULL,    -- FSRS state, JSON
    question TEXT NOT NULL,    -- the last one missed, or else the last one seen
    rule     TEXT NOT NULL     -- the mistake made in it, or empty
);
CREATE INDEX cards_due ON cards (due);

CREATE TABLE exams (
    id    INTEGER PRIMARY KEY AUTOINCREMENT,
    paper TEXT NOT NULL, -- JSON, written once
    state TEXT NOT NULL  -- JSON, written at every change
);

-- Running totals, so that no screen has to read all the attempts.
CREATE TABLE days (day TEXT PRIMARY KEY, attempts INTEGER NOT NULL, correct INTEGER NOT NULL, seconds REAL NOT NULL);
CREATE TABLE kinds (kind TEXT PRIMARY KEY, attempts INTEGER NOT NULL, correct INTEGER NOT NULL, mastery REAL NOT NULL);
CREATE TABLE rules (rule TEXT PRIMARY KEY, times INTEGER NOT NULL);

CREATE TRIGGER totals AFTER INSERT ON attempts BEGIN
    INSERT INTO days VALUES (new.day, 1, new.score = 1, min(new.seconds, 600))
    ON CONFLICT (day) DO UPDATE
    SET attempts = attempts + 1, correct = correct + excluded.correct, seconds = seconds + excluded.seconds;
    -- Mastery starts at 0, and each answer moves it 30% of the way to 1 (right) or 0 (not).
    INSERT INTO kinds VALUES (new.kind, 1, new.score = 1, 0.3 * (new.score = 1))
    ON CONFLICT (kind) DO UPDATE
    SET attempts = attempts + 1, correct = correct + excluded.correct, mastery = 0.7 * mastery + excluded.mastery;
    INSERT INTO rules SELECT new.rule, 1 WHERE new.rule != '' ON CONFLICT (rule) DO UPDATE SET times = times + 1;
END;
