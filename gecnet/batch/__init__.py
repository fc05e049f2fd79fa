"""`gecnet correct` over many essays: workers, order, progress and resuming."""
