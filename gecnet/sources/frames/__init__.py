"""The source that proposes the corrections of error case frames."""
