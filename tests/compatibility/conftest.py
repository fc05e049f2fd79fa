from tests.training_fixtures import killed, untraced  # noqa: F401
