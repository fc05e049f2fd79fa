"""Why a verb changes: its subject, its time, or the word that governs it."""
