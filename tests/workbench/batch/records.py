import json

SENTENCES = ["Jean dort", "Marie est aimée par Jean", "Jean ronfle", "dort dort", "il aime Marie"]
SELECT = "select", "-g", "french", "--format", "jsonl"


def timeless(text):
    """The records of some JSON Lines, without their timings."""

    def without_seconds(fields):
        return {name: value for name, value in fields.items() if name != "seconds"}

    return [json.loads(line, object_hook=without_seconds) for line in text.splitlines()]
