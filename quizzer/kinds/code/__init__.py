"""The chapter's routines in C: `routines` says what each must do, `readings` how to call one, and `checking` tries it."""
