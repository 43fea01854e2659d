"""When to review next, by FSRS."""

from datetime import UTC, date, datetime, time, timedelta

RETRY = timedelta(minutes=10)
"""A miss comes back after this long, and counts as due at once: nobody waits ten minutes at a terminal."""
_DAWN = timedelta(hours=4)
"""A student's day ends at 04:00, so that one evening's work is never two days'."""


def day_of(moment: datetime) -> date:
    return (moment - _DAWN).date()


def end_of_day(now: datetime) -> datetime:
    return datetime.combine(day_of(now), time(), now.tzinfo) + timedelta(days=1) + _DAWN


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
