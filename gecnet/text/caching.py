"""The most words that a cache holds, so that a long job's memory levels off."""

# A word costs about 3 kB over all the caches, and this many cover most of running text.
CACHED_WORDS = 10_000
