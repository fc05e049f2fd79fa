from tests.training_fixtures import untraced  # noqa: F401
