"""The most words that a cache holds, so that a long job's memory levels off."""

from functools import lru_cache

# A word costs about 3 kB over all the caches, and this many cover most of running text.
REMEMBERED_WORDS = 10_000

remembered = lru_cache(maxsize=REMEMBERED_WORDS)
