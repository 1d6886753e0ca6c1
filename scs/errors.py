"""The two ways of saying no: to a searcher, and to an operator."""


class Refusal(Exception):
    """A searcher's command is refused. The wording comes from the message files."""

    def __init__(self, message_id: str, /, **values: object) -> None:
        super().__init__(message_id, values)
        self.message_id = message_id
        self.values = values


class Failure(Exception):
    """An operator's command failed. ``str()`` is one plain message naming file, line and cause."""


class StoreUnavailable(Failure):
    """The database is down, locked or full. The same request may succeed later."""
