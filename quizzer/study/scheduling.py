"""When to review next, by FSRS."""

from datetime import UTC, datetime, timedelta

RETRY = timedelta(minutes=10)
"""A miss comes back after this long, and counts as due at once: nobody waits ten minutes at a terminal."""


def reschedule(card: str | None, right: bool, hinted: bool, now: datetime) -> tuple[str, datetime]:
    """A card's new stored state, and when it is due."""
    from fsrs import Card, Rating, Scheduler

    now = now.astimezone(UTC)
    scheduler = Scheduler(learning_steps=[RETRY], relearning_steps=[RETRY], enable_fuzzing=False)
    rating = Rating.Again
    if right:
        rating = Rating.Hard if hinted else Rating.Good
    new, _ = scheduler.review_card(Card.from_json(card) if card else Card(card_id=1, due=now), rating, now)
    return new.to_json(), new.due if right else min(new.due, now)
