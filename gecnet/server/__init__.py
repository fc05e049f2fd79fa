"""The HTTP service: gecnet's own API, LanguageTool's, and the writing page."""
