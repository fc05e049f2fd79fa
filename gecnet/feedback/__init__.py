"""The message and hint that go with an edit."""
