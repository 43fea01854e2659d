-- From version 2 to 3.

ALTER TABLE handed_in ADD COLUMN day TEXT;
ALTER TABLE handed_in ADD COLUMN score REAL;
ALTER TABLE handed_in ADD COLUMN points REAL;

-- Version 2 kept no score. An exam's attempts are the run of rows that has its answers and its times.
UPDATE handed_in SET (day, score, points) = (
    SELECT first.day,
           sum(own.score * coalesce(json_extract(own.question, '$.points'), 2)),
           sum(coalesce(json_extract(own.question, '$.points'), 2))
    FROM attempts first, json_each(handed_in.state, '$.spent') spent
    JOIN attempts own ON own.id = first.id + spent.key
    WHERE abs(first.seconds - json_extract(handed_in.state, '$.spent[0]')) < 1e-9
      AND abs(own.seconds - spent.value) < 1e-9
      AND own.typed = json_extract(handed_in.state, '$.answers[' || spent.key || ']')
    GROUP BY first.id HAVING count(*) = json_array_length(handed_in.state, '$.spent')
);

-- Running totals of the written questions, as `kinds` has them for all.
CREATE TABLE topics (topic TEXT PRIMARY KEY, attempts INTEGER NOT NULL, correct INTEGER NOT NULL, mastery REAL NOT NULL);

CREATE VIEW written AS
SELECT id, score = 1 AS correct, coalesce(
    (SELECT value FROM json_each(question, '$.tags') WHERE value IN ('tables', 'search', 'operations', 'storage', 'code', 'concepts')),
    CASE WHEN json_extract(question, '$.inputs.solver') IS NULL THEN 'concepts' ELSE 'tables' END
) AS topic
FROM attempts WHERE kind IN ('choice', 'true-false', 'blank');

INSERT INTO topics SELECT topic, 1, correct, 0.3 * correct FROM written WHERE true ORDER BY id
ON CONFLICT (topic) DO UPDATE
SET attempts = attempts + 1, correct = correct + excluded.correct, mastery = 0.7 * mastery + excluded.mastery;

CREATE TRIGGER topic_totals AFTER INSERT ON attempts BEGIN
    INSERT INTO topics SELECT topic, 1, correct, 0.3 * correct FROM written WHERE id = new.id
    ON CONFLICT (topic) DO UPDATE
    SET attempts = attempts + 1, correct = correct + excluded.correct, mastery = 0.7 * mastery + excluded.mastery;
END;
